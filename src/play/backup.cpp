#include "play/backup.hpp"

#include "core/random.hpp"
#include "play/catalogue.hpp"
#include "play/options.hpp"
#include "play/session.hpp"
#include "play/statistics.hpp"

namespace runut {
namespace {

constexpr const char* kBackupFormat = "runut-backup";

bool isStorageKey(std::string_view key) {
  return !key.empty() && key.size() <= 100 && key.front() != '.' &&
         key.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789.-") == std::string_view::npos;
}

/// "KEY" from "aside.N.KEY"; any other key as it is.
std::string originalKey(const std::string& key) {
  return key.starts_with(Vault::kAside) ? key.substr(key.find('.', Vault::kAside.size()) + 1) : key;
}

bool restoreRound(Vault& vault, const Game& game, Purpose purpose, const std::string& key,
                  const std::string& text) {
  const auto save = parseSave(text);
  if (!save || !Round::open(game, purpose, *save)) return false;
  const auto held = vault.read(key);
  if (held && *held != text) {
    // Both are kept. The new key follows from the text, so importing twice adds nothing.
    std::uint64_t hash = 0;
    for (const char c : text) hash = scramble(hash + static_cast<unsigned char>(c));
    const std::string twin = Session::keyPrefix(game, purpose) + std::to_string(hash);
    return restoreRound(vault, game, purpose, twin == key ? key + "0" : twin, text);
  }
  vault.write(key, text);
  return true;
}

/// Takes in one record, if it can be read.
bool restoreRecord(Vault& vault, const std::string& key, const std::string& text) {
  if (key.starts_with(Options::kPrefix)) {
    const auto settings = parseOptions(text);
    if (settings) Options(vault).replace(key.substr(Options::kPrefix.size()), *settings);
    return settings.ok();
  }
  for (const Game* game : games()) {
    for (const Purpose purpose : {Purpose::Play, Purpose::Edit}) {
      if (key.starts_with(Session::keyPrefix(*game, purpose)))
        return restoreRound(vault, *game, purpose, key, text);
    }
    if (key != statisticsKey(*game)) continue;
    const auto theirs = parseStatistics(text);
    if (!theirs) return false;
    Statistics ours = loadStatistics(vault, *game);
    ours.merge(*theirs);
    vault.write(key, writeStatistics(ours));
    return true;
  }
  return false;
}

}  // namespace

std::string exportAll(Vault& vault) {
  Json records = Json::object();
  for (const std::string& key : vault.keys()) {
    const auto text = vault.read(key);
    if (text && isStorageKey(key)) records.set(key, *text);
  }
  return newRecord(kBackupFormat).set("records", std::move(records)).dump() + "\n";
}

bool isBackup(std::string_view text) {
  return text.substr(0, 200).find("\"" + std::string(kBackupFormat) + "\"") != std::string_view::npos;
}

Task<Result<Text>> importBackup(Vault& vault, std::string text) {
  const auto refuse = [](const Error& cause) {
    return fail("That export cannot be imported. {0}", "Berkas ekspor itu tidak dapat diimpor. {0}",
                cause.message);
  };
  const auto file = parseRecord(text, kBackupFormat, kMaxBackupBytes);
  if (!file) co_return refuse(file.error());
  const Json& records = (*file)["records"];
  bool sound = records.isObject() && records.keys().size() <= 10'000;
  for (std::size_t i = 0; sound && i < records.keys().size(); ++i) {
    sound = isStorageKey(records.keys()[i]) && records.items()[i].asString();
  }
  if (!sound) co_return refuse(damagedField("records"));

  int rounds = 0;
  int unreadable = 0;
  for (std::size_t i = 0; i < records.keys().size(); ++i) {
    co_yield Checkpoint{i, records.keys().size()};
    const std::string key = originalKey(records.keys()[i]);
    const std::string value(*records.items()[i].asString());
    if (restoreRecord(vault, key, value)) {
      rounds += key.starts_with("game.") ? 1 : 0;
    } else {
      vault.keepAside(key, value);
      ++unreadable;
    }
  }
  Text report = say("Imported {0} {0|game|games}, with statistics and settings.",
                    "{0} permainan diimpor, beserta statistik dan pengaturan.", rounds);
  if (unreadable > 0) {
    report = say("{0} Set aside {1} {1|record|records} that could not be read.",
                 "{0} {1} catatan yang tidak terbaca disisihkan.", report, unreadable);
  }
  co_return report;
}

void recoverSetAside(Vault& vault) {
  for (const std::string& key : vault.keys(Vault::kAside)) {
    const auto text = vault.read(key);
    if (text && restoreRecord(vault, originalKey(key), *text) && vault.sound()) vault.remove(key);
  }
}

}  // namespace runut
