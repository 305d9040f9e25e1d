#include "ui/watch/watch_screen.hpp"

#include "play/catalogue.hpp"
#include "ui/sheets/sheets.hpp"

namespace runut {
namespace {

constexpr int kTeachingSpeed = 2;
constexpr int kGeneratingSpeed = 6;

Text durationText(double millis) {
  const bool micro = millis < 10;
  const auto rounded = static_cast<std::uint64_t>(std::max(1.0, std::round(micro ? millis * 1000 : millis)));
  return join({grouped(rounded), verbatim(micro ? "µs" : "ms")});
}

}  // namespace

WatchScreen::WatchScreen(Context& context, Programme programme, bool thenPlay)
    : context_(context),
      programme_(std::move(programme)),
      game_(*programme_.link.game),
      projector_(programme_.searches, programme_.link.view == Link::View::Make
                                          ? kGeneratingSpeed
                                          : kTeachingSpeed + (programme_.searches.size() > 1 ? 2 : 0)),
      chooser_(context, programme_),
      lanes_(programme_.searches.size()),
      thenPlay_(thenPlay),
      unattended_(thenPlay),
      linkedStep_(programme_.link.step) {
  steer_ = [this](const std::function<void(Projector&)>& act) {
    // Only a change of speed leaves a selected node's board on show.
    const int speed = projector_.speed();
    act(projector_);
    if (speed == projector_.speed()) pinned_.reset();
    unattended_ = false;
    speakOnArrival_ = projector_.travelling();
  };
  if (linkedStep_ > 0) {
    projector_.seek(linkedStep_);
  } else if (thenPlay || !context.surroundings.reducedMotion) {
    projector_.play();
  }
}

Link WatchScreen::link() const {
  Link link = programme_.link;
  link.step = linkedStep_;
  return link;
}

bool WatchScreen::hurried() const {
  return projector_.hurried() ||
         (context_.surroundings.reducedMotion && projector_.playing() && projector_.speed() > 1);
}

void WatchScreen::select(std::uint64_t step) {
  if (!pinned_) pinned_ = timeline(0).now();
  projector_.seek(step);
  unattended_ = false;
  speakOnArrival_ = true;
}

double WatchScreen::advance(double seconds, const Deadline& deadline) {
  wasActive_ = wasActive_ || projector_.active();
  projector_.advance(std::min(seconds, 1.1), deadline);
  sinceDrawn_ += seconds;
  sinceChange_ += seconds;
  // With reduced motion, a running search shows as a still picture twice a second.
  const bool due = !context_.surroundings.reducedMotion || sinceDrawn_ >= 0.5;
  const bool stopped = wasActive_ && !projector_.active();
  if (stopped || (due && seen_ != projector_.index() && (!projector_.travelling() || sinceDrawn_ > 0.1))) {
    seen_ = projector_.index();
    sinceDrawn_ = 0;
    context_.redraw();
  }
  if (stopped) {
    wasActive_ = false;
    sinceChange_ = 0;
    linkedStep_ = projector_.index();
    if (std::exchange(speakOnArrival_, false) || projector_.atEnd()) context_.announce(narration(0));
    if (projector_.atEnd()) finish();
  }
  if (unattended_ && projector_.playing() && sinceChange_ > 3) {
    projector_.setSpeed(projector_.speed() + 1);
    sinceChange_ = 0;
  }
  if (unattended_ && projector_.atEnd()) {
    constexpr double kLastLook = 1;
    if (sinceChange_ < kLastLook) return kLastLook - sinceChange_;
    unattended_ = false;
    playResult();
  }
  return projector_.active() ? projector_.rest() : kNever;
}

void WatchScreen::finish() {
  for (std::size_t i = 0; i < lanes_.size() && racing(); ++i) {
    Lane& lane = lanes_[i];
    if (lane.millis || lane.timing.running()) continue;
    lane.timing = context_.scheduler.start(timeSearch(programme_.searches[i], context_.clock),
                                           [this, &lane](double millis) {
                                             lane.millis = millis;
                                             context_.announce(raceResult());
                                           });
  }
}

void WatchScreen::playResult() {
  const Link& link = programme_.link;
  if (link.method != game_.generators().back().key) return context_.play({timeline(0).ending()->made}, true);
  projector_.pause();
  making_ =
      context_.scheduler.start(game_.generate(link.settings, link.seed), [this](Result<Generated> made) {
        made ? context_.play(*made, !thenPlay_) : context_.notify(made.error().message, Tone::Bad);
      });
}

void WatchScreen::share() {
  projector_.pause();
  Link here = programme_.link;
  here.step = projector_.index();
  // An example may change in a later release, and a teacher's link must not.
  if (here.view == Link::View::Solve && !here.puzzle) here.puzzle = *parseId(game_.watchExample());
  context_.show(shareSheet(context_, std::move(here)));
}

Text WatchScreen::narration(int lane) const {
  const Moment& now = timeline(lane).now();
  if (timeline(lane).atEnd()) return timeline(lane).ending()->summary;
  if (projector_.travelling() && !projector_.jumping() && projector_.target() > now.index() + 1) {
    return say("Going to step {0}…", "Menuju langkah {0}…", grouped(projector_.target()));
  }
  if (projector_.playing() ? hurried() : projector_.jumping()) {
    return say("Running too fast to tell each step. Pause to read one.",
               "Terlalu cepat untuk dituturkan. Jeda untuk membaca satu langkah.");
  }
  return now.last() != nullptr ? now.scene().narrate(*now.last()) : programme_.methods[lane].summary;
}

Text WatchScreen::raceResult() const {
  std::vector<Text> parts;
  for (int i = 0; i < static_cast<int>(lanes_.size()); ++i) {
    if (!lanes_[i].millis || !projector_.atEnd()) return {};
    const std::uint64_t nodes = timeline(i).now().figures().nodes;
    parts.push_back(say("{0}: {1} {2|node|nodes} in {3}.", "{0}: {1} simpul dalam {3}.",
                        programme_.methods[i].name, grouped(nodes), nodes, durationText(*lanes_[i].millis)));
  }
  const int winner = *lanes_[1].millis < *lanes_[0].millis ? 1 : 0;
  const auto times =
      static_cast<std::uint64_t>(*lanes_[1 - winner].millis / std::max(*lanes_[winner].millis, 1e-4));
  parts.push_back(times < 2 ? say("They are about as quick.", "Keduanya hampir sama cepat.")
                            : say("{0} is {1} times as quick.", "{0} {1} kali lebih cepat.",
                                  programme_.methods[winner].name, grouped(times)));
  return join(parts);
}

std::optional<Button> WatchScreen::onwardButton() {
  if (pinned_) {
    return Button{"unpin", say("Back to now", "Kembali"), Icon::SkipForward,
                  [this, step = pinned_->index()] { steer_([step](Projector& p) { p.seek(step); }); },
                  Button::Style::Primary};
  }
  if (programme_.link.view != Link::View::Make) return std::nullopt;
  const bool made = projector_.atEnd() && timeline(0).ending()->made;
  if (!made && (projector_.atEnd() || programme_.link.method != game_.generators().back().key))
    return std::nullopt;
  return Button{"skip",
                made ? say("Play it", "Mainkan") : say("Skip", "Lewati"),
                made ? Icon::Pencil : Icon::SkipForward,
                [this] { playResult(); },
                Button::Style::Primary,
                {},
                {},
                making_.running()};
}

}  // namespace runut
