#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace deltah::wasm {

/// Writes JSON. A type becomes writable through an overload `void write(Json&, const T&)` in this
/// namespace.
class Json {
 public:
  /// An object, closed when it goes out of scope: `json.object().field("a", 1).field("b", 2);`
  class Object {
   public:
    explicit Object(Json& json) : json_(json) { json_.open('{'); }
    Object(const Object&) = delete;
    ~Object() { json_.close('}'); }

    template <typename T>
    Object& field(std::string_view name, const T& value) {
      json_.key(name);
      write(json_, value);
      return *this;
    }

   private:
    Json& json_;
  };

  Object object() { return Object(*this); }
  void open(char bracket);
  void close(char bracket);
  void key(std::string_view name);
  void literal(std::string_view token);
  void string(std::string_view text);
  /// NaN and the infinities become null.
  void number(double value);

  void clear() { size_ = 0; }
  std::string_view text() const { return {buffer_.data(), size_}; }

 private:
  void separate();
  /// Where the next bytes go. Appending to a std::string took a third of a reaction's time.
  char* room(std::size_t bytes);

  std::vector<char> buffer_;
  std::size_t size_ = 0;
};

inline void write(Json& json, std::string_view text) { json.string(text); }
inline void write(Json& json, const char* text) { json.string(text); }

template <typename Number, std::enable_if_t<std::is_arithmetic_v<Number>, int> = 0>
void write(Json& json, Number value) {
  if constexpr (std::is_same_v<Number, bool>) {
    json.literal(value ? "true" : "false");
  } else {
    json.number(static_cast<double>(value));
  }
}

/// A lambda that takes the Json writes itself.
template <typename Writer, std::enable_if_t<std::is_invocable_v<const Writer&, Json&>, int> = 0>
void write(Json& json, const Writer& writer) {
  writer(json);
}

template <typename T>
void write(Json& json, const std::optional<T>& value) {
  if (value) {
    write(json, *value);
  } else {
    json.literal("null");
  }
}

template <typename T>
void write(Json& json, const std::vector<T>& values) {
  json.open('[');
  for (const T& value : values) write(json, value);
  json.close(']');
}

}  // namespace deltah::wasm
