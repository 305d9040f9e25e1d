#include "play/supply.hpp"

namespace runut {

void Supply::prepare(const Settings& settings) {
  if (settings == settings_ && (ready_ || job_.running())) return;
  settings_ = settings;
  ready_.reset();
  job_ = scheduler_.start(game_.generate(settings_, random_.next()), [this](Result<Generated> made) {
    ready_ = std::move(made);
    if (waiting()) handOver();
  });
  job_.setIdle(!waiting());
}

void Supply::request(const Settings& settings, Receiver receiver) {
  receiver_ = std::move(receiver);
  prepare(settings);
  job_.setIdle(false);
  if (ready_) handOver();
}

void Supply::handOver() {
  const Receiver receiver = std::exchange(receiver_, nullptr);
  Result<Generated> made = std::move(*ready_);
  ready_.reset();
  if (made) prepare(settings_);
  receiver(std::move(made));
}

void Supply::cancel() {
  if (!waiting()) return;
  receiver_ = nullptr;
  job_.cancel();
}

}  // namespace runut
