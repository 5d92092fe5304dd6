#include "mil/data/statics.hpp"

#include <algorithm>

#include "mil/expressions.hpp"
#include "mil/statements.hpp"
#include "mil/traverse.hpp"

namespace tenon::mil {
namespace {

class ConstantPlacer {
 public:
  ConstantPlacer(const Lowering& context, Program& program)
      : context_(context), source_(context.source()), program_(program) {}

  void run() {
    for (const Function& function : program_.functions) {
      for_each_node_in(function.body, [&](const Expression& node) { discover(node); });
    }
    for (std::size_t next = 0; next < constants_.size(); ++next) {
      for (const Expression& field : fields_of(constants_[next])) {
        if (data_in(field).valid()) ++referrers_[data_in(field)];
        discover(field);
      }
    }
    for (const std::vector<ValueId>& chain : find_chains()) place(chain);
    for (Function& function : program_.functions) {
      for_each_node_in(function.body, [&](Expression& node) { node = resolve(std::move(node)); });
      if (function.id != source_.main) continue;
      append(late_, std::move(function.body));
      function.body = std::move(late_);
    }
  }

 private:
  const sil::DataConstant& data(ValueId value) const {
    return std::get<sil::DataConstant>(source_.values[value].form);
  }

  /// The constant with fields that the node is, or absent.
  ValueId data_in(const Expression& node) const {
    const auto* literal = node.as<Literal>();
    const bool is_data = literal != nullptr && std::holds_alternative<sil::DataConstant>(
                                                   source_.values[literal->value].form);
    return is_data ? literal->value : ValueId();
  }

  bool is_boxed(TypeId type) const { return program_.layouts[type].shape == Shape::boxed; }

  std::vector<Expression> fields_of(ValueId value) const {
    std::vector<Expression> fields;
    for (const std::uint32_t index : program_.layouts[data(value).constructor].fields) {
      fields.push_back(context_.nonlocal(data(value).fields[index]));
    }
    return fields;
  }

  void discover(const Expression& node) {
    if (const ValueId value = data_in(node); value.valid()) {
      if (!std::exchange(seen_[value], true)) constants_.push_back(value);
    } else if (node.is<Construct>() && node.operands.empty() && is_boxed(node.type)) {
      const ConstructorId constructor = node.as<Construct>()->constructor;
      if (singletons_[constructor].valid()) return;
      singletons_[constructor] =
          program_.statics.add({source_.constructors[constructor].name, constructor, {{}}});
    }
  }

  /// Runs of records of one constructor, each of which only the one before it points to. A chain
  /// comes after those that it points to, because a constant's id is above those of its fields.
  std::vector<std::vector<ValueId>> find_chains() {
    std::sort(constants_.begin(), constants_.end());
    std::vector<std::vector<ValueId>> chains;
    IdMap<ValueId, std::size_t> chain_of;
    for (const ValueId value : constants_) {
      if (!is_boxed(source_.type_of(value))) continue;
      const ValueId tail = data_in(fields_of(value).back());
      const bool extends = tail.valid() && referrers_[tail] == 1 &&
                           data(tail).constructor == data(value).constructor;
      chain_of[value] = extends ? chain_of[tail] : chains.size();
      if (!extends) chains.emplace_back();
      chains[chain_of[value]].push_back(value);
    }
    for (std::vector<ValueId>& chain : chains) std::reverse(chain.begin(), chain.end());
    std::sort(chains.begin(), chains.end(),
              [](const auto& left, const auto& right) { return left.front() < right.front(); });
    return chains;
  }

  std::string name_of(ValueId value) const {
    if (!source_.values[value].name.empty()) return source_.values[value].name;
    const TypeId type = source_.type_of(value);
    const bool tagged = program_.layouts[type].tagged;
    return "constant_" + (tagged ? source_.constructors[data(value).constructor].name
                                 : source_.datatype(type)->name);
  }

  void place(const std::vector<ValueId>& chain) {
    const ConstructorId constructor = data(chain.front()).constructor;
    const StaticId id = program_.statics.add({name_of(chain.front()), constructor});
    for (std::uint32_t row = 0; row < chain.size(); ++row) addresses_[chain[row]] = {id, row};
    for (const ValueId value : chain) {
      std::vector<Expression> fields = fields_of(value);
      for (std::size_t position = 0; position < fields.size(); ++position) {
        Expression& field = fields[position] = resolve(std::move(fields[position]));
        if (!holds_union(field)) continue;
        Expression place =
            context_.field(constructor, program_.layouts[constructor].fields[position],
                           {addresses_[value], source_.type_of(value)});
        late_.push_back({Assign{std::move(place), std::exchange(field, {Zero{}, field.type})}});
      }
      program_.statics[id].rows.push_back(std::move(fields));
    }
  }

  /// Not every target can say which member of a union an initialiser is for.
  bool holds_union(const Expression& constant) const {
    bool found = false;
    for_each_node(constant, [&](const Expression& node) {
      found = found || (node.is<Construct>() && program_.layouts[node.type].records.size() > 1);
    });
    return found;
  }

  Expression resolve(Expression node) const {
    if (node.is<Construct>() && node.operands.empty() && is_boxed(node.type)) {
      return {StaticAddress{singletons_[node.as<Construct>()->constructor]}, node.type};
    }
    const ValueId value = data_in(node);
    if (!value.valid()) return node;
    if (is_boxed(node.type)) return {addresses_[value], node.type};
    Expression record{Construct{data(value).constructor}, node.type, fields_of(value)};
    for (Expression& field : record.operands) field = resolve(std::move(field));
    return record;
  }

  const Lowering& context_;
  const sil::Program& source_;
  Program& program_;
  std::vector<ValueId> constants_;
  IdMap<ValueId, bool> seen_;
  /// How many fields of other constants hold each constant.
  IdMap<ValueId, int> referrers_;
  IdMap<ValueId, StaticAddress> addresses_;
  IdMap<ConstructorId, StaticId> singletons_;
  /// The assignments that complete the statics.
  Body late_;
};

}  // namespace

void place_constants(const Lowering& context, Program& program) {
  ConstantPlacer(context, program).run();
}

}  // namespace tenon::mil
