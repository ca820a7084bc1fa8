`include "widths.vh"
module lower_or #(parameter int N = `WIDTH, parameter int M = 4) (
  input  logic [N-1:0] a, b,
  output logic [N:0] s
);
  logic [N:M] carry;
  assign carry[M] = 1'b0;
  always_comb s[M-1:0] = a[M-1:0] | b[M-1:0];
  for (genvar i = M; i < N; i++) begin : upper
    full_adder fa (.x(a[i]), .y(b[i]), .ci(carry[i]), .s(s[i]), .co(carry[i+1]));
  end
  assign s[N] = carry[N];
endmodule
