#include "tools/page/page.hpp"

#include <absl/strings/str_replace.h>

#include <map>
#include <nlohmann/json.hpp>

#include "engine/embedded_file.hpp"
#include "tools/compare/explain.hpp"
#include "tools/compare/records.hpp"

namespace sidetrack {

EmbeddedFiles page_files();

namespace {

using compare::Json;
using compare::Step;

/// The steps of a search repeat a few texts very often, so they hold numbers in this table.
class TextTable {
 public:
  std::size_t number_of(const std::string& text) {
    const auto [entry, is_new] = numbers_.emplace(text, texts_.size());
    if (is_new) texts_.push_back(text);
    return entry->second;
  }
  const std::vector<std::string>& texts() const { return texts_; }

 private:
  std::map<std::string, std::size_t> numbers_;
  std::vector<std::string> texts_;
};

/// search.js reads this.
Json data_of(const Step& step, TextTable& texts) {
  Json fields =
      Json::array({static_cast<int>(step.kind), step.node, step.from, texts.number_of(step.goal),
                   texts.number_of(step.place), texts.number_of(step.bindings)});
  if (!step.skipped.empty()) fields.push_back(step.skipped);
  return fields;
}

Json data_of(const compare::Observation& observation, TextTable& texts) {
  Json steps = Json::array();
  for (const Step& step : observation.steps) steps.push_back(data_of(step, texts));
  return {{"strategy", observation.configuration.strategy},
          {"index", observation.configuration.index},
          {"profile", profile_of(observation)},
          {"steps", std::move(steps)},
          {"has_more_steps", observation.has_more_steps}};
}

Json data_of(const compare::Comparison& comparison, TextTable& texts) {
  Json data{{"size", comparison.size ? Json(*comparison.size) : Json()},
            {"goal", comparison.task.goal},
            {"difference", comparison.difference.value_or("")},
            {"findings", comparison.findings},
            {"runs", Json::array()},
            {"observations", Json::array()}};
  const compare::Run* winner = winner_of(comparison);
  for (const compare::Run& run : comparison.runs) {
    data["runs"].push_back(record_of(run));
    data["runs"].back()["wins"] = &run == winner && comparison.runs.size() > 1;
  }
  for (const compare::Observation& observation : comparison.observations) {
    data["observations"].push_back(data_of(observation, texts));
  }
  return data;
}

Json data_of(const compare::Study& study, TextTable& texts) {
  Json data{{"name", study.name},
            {"goal", study.goal},
            {"first", study.comparisons.front().task.first_answer_only},
            {"size_variable", study.size_variable},
            {"files", study.file_names},
            {"comparisons", Json::array()}};
  for (const compare::Comparison& comparison : study.comparisons) {
    data["comparisons"].push_back(data_of(comparison, texts));
  }
  return data;
}

/// All the assets whose names end so, joined.
std::string assets(std::string_view ending) {
  std::string text;
  for (const EmbeddedFile& file : page_files()) {
    if (file.path.ends_with(ending)) text += file.text;
  }
  return text;
}

}  // namespace

std::string page_of(const std::string& title, std::span<const compare::Study> studies,
                    const std::vector<std::string>& origins) {
  TextTable texts;
  Json data{{"title", title}, {"origins", origins}, {"studies", Json::array()}};
  for (const compare::Study& study : studies) data["studies"].push_back(data_of(study, texts));
  data["texts"] = texts.texts();
  // Without a <, nothing in the data can end its element or open a comment.
  const std::string inert = absl::StrReplaceAll(compare::json_text(data), {{"<", "\\u003c"}});
  return absl::StrReplaceAll(
      assets(".html"),
      {{"{{styles}}", assets(".css")}, {"{{scripts}}", assets(".js")}, {"{{data}}", inert}});
}

}  // namespace sidetrack
