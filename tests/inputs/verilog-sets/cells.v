module full_adder(input x, y, ci, output s, co);
  assign {co, s} = x + y + ci;
endmodule

module half_adder(input x, y, output reg s, co);
  always @* case ({x, y})
    2'b00: {co, s} = 2'b00;
    2'b01, 2'b10: {co, s} = 2'b01;
    2'b11: {co, s} = 2'b10;
  endcase
endmodule
