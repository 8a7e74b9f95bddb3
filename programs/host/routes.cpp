// A host program: the map is C++ data, and the search for routes is the Prolog of routes.pl.
#include <iostream>
#include <map>
#include <sidetrack/sidetrack.hpp>
#include <string>

namespace {

using sidetrack::Call;
using sidetrack::EffectClass;
using sidetrack::Term;

/// From each town, the distance to each of its neighbours.
using Map = std::map<std::string, std::map<std::string, int>>;

void define_map(sidetrack::Prolog& prolog, const Map& map) {
  // road(+From, -To) has an answer for each neighbour.
  prolog.define_generator("road", "+-", EffectClass::Logical, [&map](Call& first) {
    const auto& roads = map.at(first[0].name());
    return [next = roads.begin(), end = roads.end()](Call& call) mutable {
      if (next == end) return false;
      call.unify(1, Term::atom((next++)->first));
      return true;
    };
  });
  // distance(+From, +To, -Distance)
  prolog.define("distance", "++-", EffectClass::Logical, [&map](Call& call) {
    call.unify(2, map.at(call[0].name()).at(call[1].name()));
    return true;
  });
}

void print_routes(sidetrack::Prolog& prolog, const std::string& from, const std::string& to) {
  const sidetrack::Bindings towns{{"From", Term::atom(from)}, {"To", Term::atom(to)}};
  for (const auto& answer : prolog.query("route(From, To, Route, Length)", towns,
                                         {.time_limit = std::chrono::seconds(10)})) {
    std::cout << answer["Route"] << ": " << answer["Length"].as_integer() << " km\n";
  }
}

}  // namespace

int main() try {
  const Map map{
      {"ash", {{"birch", 4}, {"cedar", 9}}}, {"birch", {{"ash", 4}, {"cedar", 3}}}, {"cedar", {}}};
  sidetrack::Prolog prolog({.strategy = "intelligent"});
  define_map(prolog, map);
  prolog.consult("routes.pl");
  print_routes(prolog, "ash", "cedar");
  try {
    print_routes(prolog, "elm", "ash");
  } catch (const std::out_of_range&) {
    // Thrown by map.at(), it has come up through Prolog.
    std::cout << "elm is not on the map\n";
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
