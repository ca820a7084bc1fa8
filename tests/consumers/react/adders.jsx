import "medcal/element";
import { useEffect, useRef, useState } from "react";

const design = JSON.stringify({ n: 8, adder: { type: "LOA", m: 4 } });

/** The manual's recipe. */
export function Adder() {
  const calculator = useRef(null);
  const [errorRate, setErrorRate] = useState("");
  useEffect(() => {
    const element = calculator.current;
    const show = (event) => setErrorRate(event.detail.metrics.er.decimal);
    element.addEventListener("medcal-result", show);
    return () => element.removeEventListener("medcal-result", show);
  }, []);
  return (
    <>
      <med-calculator ref={calculator} panels="table,result" design={design} />
      <output>{errorRate}</output>
    </>
  );
}

/** A controlled component: it stores each change, and hands it back as a new object. */
export function Controlled() {
  const [stored, setStored] = useState(JSON.parse(design));
  const [changes, setChanges] = useState(0);
  const store = (event) => {
    setStored(event.target.design);
    setChanges((count) => count + 1);
  };
  return (
    <>
      <med-calculator panels="toolbar,table,result" design={stored} onmedcal-change={store} />
      <output>{changes}</output>
      <med-calculator id="fixed" panels="table" design={design} readonly="" />
    </>
  );
}
