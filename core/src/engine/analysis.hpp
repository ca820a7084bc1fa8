#pragma once

#include <memory>
#include <string>

#include "model/model.hpp"

namespace medcal {

class Automaton;

/// A model with its automaton, which is built when first needed and then serves every question.
class Analysis {
 public:
  explicit Analysis(Model model) : model_(std::move(model)) {}

  [[nodiscard]] const Model& model() const { return model_; }

  /// It stops below an exact upper part, which adds no error.
  Automaton& automaton();
  [[nodiscard]] bool has_automaton() const { return automaton_ != nullptr; }

  /// The same analysis for the same adder under another name.
  [[nodiscard]] Analysis renamed(std::string name) const {
    Analysis analysis = *this;
    analysis.model_ = model_.renamed(std::move(name));
    return analysis;
  }

 private:
  Model model_;
  std::shared_ptr<Automaton> automaton_;
};

}  // namespace medcal
