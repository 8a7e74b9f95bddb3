#pragma once
namespace sidetrack {
class SelectionRule {
 public:
  virtual ~SelectionRule() = default;
};
}  // namespace sidetrack
