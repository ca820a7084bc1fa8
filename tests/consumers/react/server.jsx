import { renderToString } from "react-dom/server";
import { Adder } from "./adders.jsx";

console.log(`<!doctype html><meta charset="utf-8"><title>React</title>
<div id="hydrated">${renderToString(<Adder />)}</div>
<div id="controlled"></div>
<script src="client.js"></script>`);
