// Yosys cannot parse most of this.
module bench;
  logic [7:0] a, b;
  logic [8:0] s;
  logic clk = 0;
  real total;
  lower_or dut(.*);
  initial forever #5 clk = ~clk;
  initial begin
    fork wait (clk); join
    @(posedge clk) total = total + $itor(s);
  end
endmodule
