#include "medcal/design.hpp"

#include "model/title.hpp"
#include "open/parse_design.hpp"
#include "open/write_design.hpp"

// A door is a public function that takes a design: it makes the model, and hands that on.
namespace medcal {

Design parse_design(std::string_view json) {
  Design design = read_design(design_document(json).root());
  validate(design);
  return design;
}

std::string to_json(const Design& design) { return to_json(Model(design)); }

void validate(const Design& design) { const Model checked(design); }

int width(const Design& design) { return operand_width(design); }

std::string summary(const Design& design) { return summary(Model(design)); }

std::string title(const Design& design) {
  return design.name.empty() ? summary(design) : design.name;
}

}  // namespace medcal
