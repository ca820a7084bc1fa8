project = "Adders"
html_theme = "furo"
html_static_path = ["_static"]
html_js_files = ["embed.js"]
html_theme_options = {"navigation_with_keys": True}
