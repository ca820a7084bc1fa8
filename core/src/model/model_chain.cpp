#include "model/model.hpp"

namespace medcal {

const Chain* Model::chain() const {
  if (kind_ == AdderKind::chain) return &std::get<Chain>(adder());
  if (!found_chain_) {
    const auto* family = std::get_if<Family>(&adder());
    std::optional<Chain> chain = family != nullptr ? as_chain(*family) : std::nullopt;
    found_chain_ = chain ? std::make_shared<const Chain>(std::move(*chain)) : nullptr;
  }
  return found_chain_->get();
}

}  // namespace medcal
