#include "driver/json.hpp"

#include <nlohmann/json.hpp>

#include "driver/render.hpp"

namespace tenon::driver {
namespace {

using Json = nlohmann::ordered_json;

/// A path need not be UTF-8.
std::string text_of(const Json& json, int indent) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace) + '\n';
}

Json located(Span span, const std::string& message, const Sources& sources) {
  Json json;
  if (span.file.valid()) {
    const Position start = sources.position(span.file, span.begin);
    const Position end = sources.position(span.file, span.end);
    json["file"] = sources[span.file].path;
    json["line"] = start.line;
    json["column"] = start.column;
    json["end_line"] = end.line;
    json["end_column"] = end.column;
  }
  json["message"] = without_stress(message);
  return json;
}

Json describe(const Diagnostic& diagnostic, const Sources& sources) {
  Json json = located(diagnostic.span, diagnostic.message, sources);
  json["severity"] = diagnostic.severity == Severity::error ? "error" : "warning";
  if (!diagnostic.caption.empty()) json["caption"] = without_stress(diagnostic.caption);
  json["labels"] = Json::array();
  for (const Label& label : diagnostic.labels) {
    json["labels"].push_back(located(label.span, label.text, sources));
  }
  json["notes"] = Json::array();
  for (const std::string& note : diagnostic.notes) json["notes"].push_back(without_stress(note));
  if (!diagnostic.advice.empty()) json["help"] = without_stress(diagnostic.advice);
  return json;
}

}  // namespace

std::string to_json(const compile::Report& report) {
  Json json;
  json["files"] = report.files;
  json["cflags"] = report.compile_flags;
  json["link"] = report.link_flags;
  json["packages"] = report.packages;
  json["exports"] = report.exports;
  json["exported_types"] = report.exported_types;
  for (const compile::StageRecord& stage : report.stages) {
    Json entry;
    entry["name"] = stage.name;
    entry["seconds"] = stage.seconds;
    entry["counts"] = Json::object();
    for (const auto& [name, count] : stage.counts) entry["counts"][name] = count;
    json["passes"].push_back(std::move(entry));
  }
  return text_of(json, 2);
}

std::string to_json(const Diagnostics& diagnostics, const Sources& sources) {
  Json json = Json::array();
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    json.push_back(describe(diagnostic, sources));
  }
  return text_of(json, -1);
}

}  // namespace tenon::driver
