#include <iostream>
#include <medcal/medcal.hpp>

int main() try {
  const medcal::Design loa{medcal::Family{"LOA", 4}, 8};
  const medcal::Design ama1 =
      medcal::parse_design(R"({"adder": {"type": "chain", "m": 4, "cells": ["AMA1"]}})");
  std::cout << to_string(analyze(loa)[medcal::Metric::med]) << " " << to_string(med_cal(ama1).med)
            << "\n";
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 1;
}
