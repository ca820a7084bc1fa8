export const help = `medcal: the exact error of approximate adders

Usage:
  medcal analyze FILE... [--metrics med,er]     the error metrics
  medcal steps FILE [--from I] [--count N] [--from-row R] [--rows N]
                                                MED_Cal's iterations and final sums
  medcal distribution FILE                      the chance of each error
  medcal tail FILE --above T                    the chance that |error| > T
  medcal simulate FILE (--exhaustive | --samples N [--seed S]) [--metrics med,er]
                                                the metrics by simulation
  medcal add FILE A B [--carry-in 1]            one addition, bit by bit
  medcal design FILE                            the design document for a file
  medcal list                                   the named cells and families

FILE is a design (JSON), a truth table, equations, a PLA, BLIF, ASCII AIGER or Verilog,
told apart by content; - is standard input. Verilog files that need each other are one adder.

Reading:
  --m M                  approximate bits, for a file that holds a single cell
  --n N                  the operands' width
  --encoding E           unsigned, signed or carry-sign
  --columns A,B,Cin,...  a name for each column of a table; - skips one
  --port ROLE=NAME       a netlist's port; ROLE is a, b, carryIn, sum or carryOut
  --top MODULE           Verilog's top module
  --param NAME=VALUE     one of its parameters

Writing:
  --json                 one JSON result or failure a line
  --format F             text, markdown, latex, csv or html

  --help, --version

Example:
  echo '{"n": 16, "adder": {"type": "LOA", "m": 8}}' | medcal analyze -

The exit status is 0, or 2 if any input was refused.
`;
