#pragma once

#include <algorithm>
#include <array>
#include <climits>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace tenon::elaborate {

/// A persistent map from names: copying takes constant time, and a change to one copy leaves the
/// others as they were. It is a trie over the names' hashes, with the entries in its leaves.
template <class Meaning>
class NameMap {
 public:
  struct Entry {
    std::string name;
    Meaning meaning;
    std::size_t hash = 0;
  };

  bool empty() const { return root_ == nullptr; }

  const Meaning* find(std::string_view name) const {
    const std::size_t hash = std::hash<std::string_view>{}(name);
    const Node* node = root_.get();
    for (std::size_t depth = 0; node != nullptr && node->entry == nullptr; ++depth) {
      node = node->children[branch_of(name, hash, depth)].get();
    }
    return node != nullptr && node->entry->name == name ? &node->entry->meaning : nullptr;
  }

  void bind(std::string name, Meaning meaning) {
    const std::size_t hash = std::hash<std::string_view>{}(name);
    auto entry = std::make_shared<const Entry>(Entry{std::move(name), std::move(meaning), hash});
    merge(root_, std::make_shared<Node>(Node{std::move(entry)}), 0);
  }

  /// Adds the entries of `later`, which hide those of the same name. The time goes with the size
  /// of the smaller map, less what the two share.
  void extend(const NameMap& later) { merge(root_, later.root_, 0); }

  /// In alphabetical order.
  std::vector<const Entry*> entries() const {
    std::vector<const Entry*> found;
    collect(root_.get(), found);
    std::sort(found.begin(), found.end(),
              [](const Entry* left, const Entry* right) { return left->name < right->name; });
    return found;
  }

 private:
  static constexpr std::size_t branch_bits = 2;
  static constexpr std::size_t fan_out = 1 << branch_bits;

  /// A leaf has an entry, and any other node has children.
  struct Node {
    std::shared_ptr<const Entry> entry{};
    std::array<std::shared_ptr<Node>, fan_out> children{};
  };

  /// The way to a name goes by the bits of its hash. Those of its text follow, so that two names
  /// with the same hash part in the end.
  static std::size_t branch_of(std::string_view name, std::size_t hash, std::size_t depth) {
    const std::size_t bit = depth * branch_bits;
    if (bit / CHAR_BIT < sizeof hash) return (hash >> bit) % fan_out;
    const std::size_t position = bit / CHAR_BIT - sizeof hash;
    if (position >= name.size()) return 0;
    const std::size_t letter = static_cast<unsigned char>(name[position]);
    return (letter >> (bit % CHAR_BIT)) % fan_out;
  }

  static std::size_t branch_of(const Entry& entry, std::size_t depth) {
    return branch_of(entry.name, entry.hash, depth);
  }

  static void collect(const Node* node, std::vector<const Entry*>& found) {
    if (node == nullptr) return;
    if (node->entry != nullptr) return found.push_back(node->entry.get());
    for (const auto& child : node->children) collect(child.get(), found);
  }

  static bool have_same_name(const Node& one, const Node& other) {
    return one.entry != nullptr && other.entry != nullptr && one.entry->name == other.entry->name;
  }

  /// Makes `place` a node with children that no other map shares, so that it can be changed.
  static void make_writable(std::shared_ptr<Node>& place, std::size_t depth) {
    if (place->entry != nullptr) {
      const std::shared_ptr<Node> leaf = std::exchange(place, std::make_shared<Node>());
      place->children[branch_of(*leaf->entry, depth)] = leaf;
    } else if (place.use_count() > 1) {
      place = std::make_shared<Node>(*place);
    }
  }

  static void merge(std::shared_ptr<Node>& place, const std::shared_ptr<Node>& later,
                    std::size_t depth) {
    if (later == nullptr || later == place) return;
    if (place == nullptr || have_same_name(*place, *later)) {
      place = later;
      return;
    }
    make_writable(place, depth);
    if (later->entry != nullptr) {
      return merge(place->children[branch_of(*later->entry, depth)], later, depth + 1);
    }
    for (std::size_t branch = 0; branch < fan_out; ++branch) {
      merge(place->children[branch], later->children[branch], depth + 1);
    }
  }

  std::shared_ptr<Node> root_;
};

}  // namespace tenon::elaborate
