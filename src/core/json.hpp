// A JSON value whose accessors cannot fail. nlohmann/json does the parsing, behind this light header.
#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/result.hpp"

namespace runut {

class Json {
public:
  Json() = default;
  Json(bool value) : type_(Type::Boolean), text_(value ? "true" : "false") {}
  template <std::integral Number>
  Json(Number value) : type_(Type::Number), text_(std::to_string(value)) {}
  Json(double value);
  Json(std::string value) : type_(Type::String), text_(std::move(value)) {}
  Json(const char* value) : Json(std::string(value)) {}

  static Json object();
  static Json array();
  template <class Items>
  static Json array(const Items& items) {
    Json out = array();
    for (const auto& item : items) out.push(Json(item));
    return out;
  }
  /// Text that is JSON already and is only to be written: a count too large for any integer, or a huge list.
  static Json raw(std::string json);

  /// Refuses text nested over 32 deep or holding over 2 million values.
  static Result<Json> parse(std::string_view text);

  /// Adds a member to an object, after the others. The key must be new to it.
  Json& set(std::string key, Json value);
  /// Adds an item to an array.
  Json& push(Json value);

  bool isNull() const { return type_ == Type::Null; }
  bool isArray() const { return type_ == Type::Array; }
  bool isObject() const { return type_ == Type::Object; }

  /// The member of that name, or null.
  const Json& operator[](std::string_view key) const;
  /// An array's items or an object's values; none for anything else.
  const std::vector<Json>& items() const { return items_; }
  /// An object's keys, in the order of items().
  const std::vector<std::string>& keys() const { return keys_; }

  std::optional<bool> asBool() const;
  std::optional<int> asInt() const;
  std::optional<std::int64_t> asInt64() const;
  std::optional<std::string_view> asString() const;

  /// The value as one line of text.
  std::string dump() const;

private:
  enum class Type : std::uint8_t { Null, Boolean, Number, String, Array, Object };
  void write(std::string& out) const;

  Type type_ = Type::Null;
  std::string text_;
  std::vector<std::string> keys_;
  std::vector<Json> items_;
};

}  // namespace runut
