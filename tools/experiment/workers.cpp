#include "tools/experiment/workers.hpp"

#include <absl/strings/str_format.h>
#include <sys/wait.h>

#include <memory>
#include <thread>

#include "tools/compare/agreement.hpp"
#include "tools/compare/progress.hpp"
#include "tools/experiment/results_file.hpp"
#include "tools/user_error.hpp"

namespace sidetrack::experiment {
namespace {

/// A process that does one run, with its trials in processes below it, and stores the result.
class Worker {
 public:
  Worker(const Request& request, const std::string& results_file)
      : request_(request), process_(compare::start_child([&] { work(results_file); })) {}

  const Request& request() const { return request_; }
  bool has_ended() const { return waitpid(process_, nullptr, WNOHANG) != 0; }
  /// Once it has ended: empty if all went well.
  std::string complaint() const {
    if (report_->is_stored) return "";
    const std::string message = report_->message.data();
    return name_of(request_) + ": " + (message.empty() ? "its process was killed" : message);
  }

 private:
  struct Report {
    bool is_stored;
    std::array<char, 2000> message;
  };

  void work(const std::string& results_file) {
    try {
      append_results(results_file, perform(request_));
      report_->is_stored = true;
    } catch (const std::exception& error) {
      std::string_view(error.what()).copy(report_->message.data(), report_->message.size() - 1);
    }
  }

  const Request& request_;
  compare::Shared<Report> report_;
  pid_t process_;
};

}  // namespace

std::string perform(const Request& request) {
  const compare::Run run =
      measure(request.task, request.configuration, {.repeats = request.repeats}, {});
  return line_of(request, run) + '\n';
}

void perform_all(std::span<const Request> requests, std::size_t jobs,
                 const std::string& results_file) {
  constexpr std::chrono::milliseconds pause(10);
  constexpr int pauses_per_drawing = 10;
  compare::ProgressLine progress("experiment");
  std::vector<std::unique_ptr<Worker>> workers;
  std::size_t started = 0;
  std::string complaint;
  for (int pauses = 0;; ++pauses) {
    std::erase_if(workers, [&](const std::unique_ptr<Worker>& worker) {
      if (!worker->has_ended()) return false;
      if (complaint.empty()) complaint = worker->complaint();
      return true;
    });
    while (complaint.empty() && workers.size() < jobs && started < requests.size()) {
      workers.push_back(std::make_unique<Worker>(requests[started++], results_file));
    }
    if (workers.empty()) break;
    if (pauses % pauses_per_drawing == 0) {
      progress.show(absl::StrFormat("[%d/%d] %s", started - workers.size() + 1, requests.size(),
                                    name_of(workers.front()->request())));
    }
    std::this_thread::sleep_for(pause);
  }
  if (!complaint.empty()) throw UserError(complaint);
}

std::string name_of(const Request& request) {
  const std::string size = request.size ? ' ' + std::to_string(*request.size) : "";
  return request.benchmark + size + ", " + compare::name_of(request.configuration);
}

}  // namespace sidetrack::experiment
