add_executable(medcal_wasm bindings.cpp)
set_target_properties(medcal_wasm PROPERTIES OUTPUT_NAME medcal)
target_link_libraries(medcal_wasm PRIVATE medcal::core)
# Built once for the web. The API hands it a compiled module, so the same glue also runs in Node.
target_link_options(medcal_wasm PRIVATE
  --bind -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0
  -sFILESYSTEM=0 -sINCOMING_MODULE_JS_API=instantiateWasm -sEXPORTED_RUNTIME_METHODS=HEAPU8)
