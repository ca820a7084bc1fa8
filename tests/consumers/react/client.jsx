import { createRoot, hydrateRoot } from "react-dom/client";
import { Adder, Controlled } from "./adders.jsx";

hydrateRoot(document.getElementById("hydrated"), <Adder />);
createRoot(document.getElementById("controlled")).render(<Controlled />);
