// The findings: who won, where the work was saved, and what stood in the way.
#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <map>

#include "tools/compare/agreement.hpp"
#include "tools/compare/explain.hpp"
#include "tools/compare/formats.hpp"

namespace sidetrack::compare {
namespace {

using Sentences = std::vector<std::string>;

constexpr std::size_t most_savings = 3;
constexpr std::size_t most_hindrances = 2;
/// Shorter times say more about the caches than about the search.
constexpr Seconds shortest_telling_time{0.002};

std::string listed(const Sentences& items) {
  if (items.size() == 1) return items.front();
  return absl::StrJoin(items.begin(), items.end() - 1, ", ") + " and " + items.back();
}

std::string counted(std::uint64_t count, const std::string& noun) {
  return with_commas(count) + ' ' + noun + (count == 1 ? "" : "s");
}

std::string at(const std::string& place) { return place.empty() ? "" : " (" + place + ")"; }

std::uint64_t resolutions(const Run& run) { return run.outcome.cost.counters.resolutions; }
std::uint64_t head_tests(const Run& run) { return run.outcome.cost.counters.head_tests; }

std::string share(std::uint64_t less, std::uint64_t more) {
  const double ratio = static_cast<double>(more) / std::max<std::uint64_t>(less, 1);
  if (ratio < 2) return absl::StrFormat("%.*f%% fewer", ratio < 1.01 ? 2 : 0, 100 - 100 / ratio);
  return absl::StrFormat("%.*f times fewer", ratio < 10 ? 1 : 0, ratio);
}

const char* cost_of(Hindrance::Kind kind) {
  switch (kind) {
    case Hindrance::Kind::VainRetry:
      return "it met the same failure again after having to retry a goal";
    case Hindrance::Kind::ForcedChoice:
      return "a later goal failed, too late to spare the choice for an earlier one";
    case Hindrance::Kind::EarlyCommit: break;
  }
  return "it had to choose for a goal before those after the cut could narrow it";
}

class Findings {
 public:
  explicit Findings(const Comparison& comparison)
      : comparison_(comparison),
        baseline_(baseline_of(comparison)),
        winner_(winner_of(comparison)) {}

  Sentences all() && {
    if (comparison_.runs.size() > 1) {
      name_the_winner();
      name_the_savings();
      name_the_fastest();
    }
    for (const Observation& observation : comparison_.observations) name_hindrances(observation);
    name_the_stopped();
    return std::move(sentences_);
  }

 private:
  /// The index is left out if it is always the same.
  std::string name(const Configuration& configuration) const {
    const bool has_one_index = std::ranges::all_of(comparison_.runs, [&](const Run& run) {
      return run.configuration.index == configuration.index;
    });
    return has_one_index ? configuration.strategy : name_of(configuration);
  }
  std::string name(const Run& run) const { return name(run.configuration); }

  template <class... Arguments>
  void say(const absl::FormatSpec<Arguments...>& format, const Arguments&... arguments) {
    sentences_.push_back(absl::StrFormat(format, arguments...));
  }

  void name_the_winner() {
    if (winner_ == nullptr) return say("No run finished.");
    if (!baseline_.is_done()) {
      return say("%s wins: it ends after %s, where %s %s.", name(*winner_),
                 counted(resolutions(*winner_), "resolution"), name(baseline_), fate(baseline_));
    }
    if (resolutions(*winner_) < resolutions(baseline_)) {
      return say("%s wins: %s against %s for %s, %s.%s", name(*winner_),
                 counted(resolutions(*winner_), "resolution"), with_commas(resolutions(baseline_)),
                 name(baseline_), share(resolutions(*winner_), resolutions(baseline_)), ties());
    }
    if (head_tests(*winner_) < head_tests(baseline_)) {
      return say("%s wins: the same resolutions, with %s against %s for %s, %s.", name(*winner_),
                 counted(head_tests(*winner_), "head test"), with_commas(head_tests(baseline_)),
                 name(baseline_), share(head_tests(*winner_), head_tests(baseline_)));
    }
    say("Nothing beats %s, with %s.", name(baseline_),
        counted(resolutions(baseline_), "resolution"));
  }

  static std::string fate(const Run& run) {
    if (run.outcome.status == Status::Timeout) return "runs out of time";
    return run.outcome.status == Status::Memory ? "runs out of memory" : "ends in an error";
  }

  std::string ties() const {
    Sentences names;
    for (const Run& run : comparison_.runs) {
      if (run.configuration.strategy != winner_->configuration.strategy && run.is_done() &&
          run.configuration.index == winner_->configuration.index &&
          resolutions(run) == resolutions(*winner_)) {
        names.push_back(name(run));
      }
    }
    if (names.empty()) return "";
    return ' ' + listed(names) + (names.size() == 1 ? " needs" : " need") + " as many.";
  }

  /// A strategy pays for what it saves, so the fewest resolutions are not always the quickest.
  void name_the_fastest() {
    if (winner_ == nullptr) return;
    const Run* fastest = winner_;
    for (const Run& run : comparison_.runs) {
      if (run.is_done() && run.agrees != false && run.median_time() < fastest->median_time()) {
        fastest = &run;
      }
    }
    const Run& rival = fastest == winner_ ? baseline_ : *winner_;
    if (&rival == fastest || !rival.is_done()) return;
    if (rival.median_time() < shortest_telling_time) {
      return say("These runs are too short for their times to rank them.");
    }
    const bool is_clear = fastest->times.back() < rival.times.front();
    say("%s is fastest: %s against %s for %s%s.", name(*fastest), time_text(fastest->median_time()),
        time_text(rival.median_time()), name(rival),
        is_clear ? "" : ", which is within the spread");
  }

  const Observation* observation_of(const Run& run) const {
    const auto found =
        std::ranges::find(comparison_.observations, run.configuration, &Observation::configuration);
    return found != comparison_.observations.end() ? &*found : nullptr;
  }

  void name_the_savings() {
    if (winner_ == nullptr || !baseline_.is_done()) return;
    const Observation* before = observation_of(baseline_);
    const Observation* after = observation_of(*winner_);
    if (resolutions(*winner_) >= resolutions(baseline_) || before == nullptr || after == nullptr) {
      return;
    }
    if (!before->is_complete || !after->is_complete) {
      return say("The runs were too long to profile to their end; try a smaller problem.");
    }
    std::map<std::string, std::uint64_t> left;
    for (const ProfileRow& row : after->profile) left[row.predicate] = row.counts.resolutions;
    const auto saving = [&](const ProfileRow& row) {
      return row.counts.resolutions - std::min(row.counts.resolutions, left[row.predicate]);
    };
    std::vector<ProfileRow> rows = before->profile;
    std::ranges::stable_sort(rows, std::greater(), saving);
    Sentences places;
    for (const ProfileRow& row : rows) {
      if (places.size() == most_savings || saving(row) == 0) break;
      places.push_back(absl::StrFormat(
          "%s (%s%s to %s)", row.predicate, row.place.empty() ? "" : row.place + ", ",
          with_commas(row.counts.resolutions), with_commas(left[row.predicate])));
    }
    if (!places.empty()) say("%s saved its resolutions at %s.", name(*winner_), listed(places));
    name_the_means(*after);
  }

  void name_the_means(const Observation& observation) {
    Sentences means;
    const auto add = [&](std::uint64_t total, std::uint64_t PredicateCounts::*member,
                         const std::string& verb, const std::string& noun) {
      if (total == 0) return;
      means.push_back(verb + ' ' + counted(total, noun));
      // Not a built-in: arithmetic is put aside more often when it is watched.
      const auto count = [&](const ProfileRow& row) {
        return row.counts.resolutions > 0 ? row.counts.*member : 0;
      };
      const auto most = std::ranges::max_element(observation.profile, {}, count);
      if (most == observation.profile.end() || count(*most) == 0) return;
      absl::StrAppendFormat(&means.back(), ", %s of %s",
                            count(*most) >= total ? "all" : with_commas(count(*most)),
                            most->predicate);
    };
    const Counters& counters = winner_->outcome.cost.counters;
    add(counters.choices_skipped, &PredicateCounts::choices_skipped, "jumped over", "choice");
    add(counters.goals_delayed, &PredicateCounts::delays, "put aside", "call");
    if (!means.empty()) sentences_.back() += " To do so it " + absl::StrJoin(means, ", and ") + '.';
  }

  /// Each is named once, for the first strategy that it held back.
  void name_hindrances(const Observation& observation) {
    std::size_t named = 0;
    for (const Hindrance& hindrance : observation.hindrances) {
      if (named++ == most_hindrances) break;
      const auto key = std::tuple(hindrance.kind, hindrance.culprit, hindrance.place);
      if (std::ranges::count(named_hindrances_, key) > 0) continue;
      named_hindrances_.push_back(key);
      say("%s was held back by %s%s. %s %s, such as %s.", name(observation.configuration),
          hindrance.culprit, at(hindrance.place),
          (observation.is_complete ? "" : "At least ") + counted(hindrance.count, "time"),
          cost_of(hindrance.kind), hindrance.victim);
    }
  }

  void name_the_stopped() {
    Sentences stopped;
    for (const Run& run : comparison_.runs) {
      if (run.outcome.status != Status::Timeout || !run.outcome.has_started) continue;
      stopped.push_back(absl::StrFormat("%s after %g s", name(run), run.time_limit.count()));
    }
    if (!stopped.empty()) say("Stopped: %s. A longer timeout may tell more.", listed(stopped));
  }

  const Comparison& comparison_;
  const Run& baseline_;
  const Run* winner_;
  Sentences sentences_;
  std::vector<std::tuple<Hindrance::Kind, std::string, std::string>> named_hindrances_;
};

}  // namespace

std::vector<std::string> findings_of(const Comparison& comparison) {
  return Findings(comparison).all();
}

}  // namespace sidetrack::compare
