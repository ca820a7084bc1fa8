import { type Design, load } from "medcal";
import "medcal/element";

const design: Design = { n: 8, adder: { type: "LOA", m: 4 } };
const calculator = document.querySelector("med-calculator");
if (calculator) calculator.design = design;

const medcal = await load();
const output = document.querySelector("output");
if (output) output.value = medcal.analyze(design).metrics.er?.exact ?? "";
