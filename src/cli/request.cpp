#include "cli/request.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <cstdlib>
#include <map>

#include "core/strings.hpp"

namespace runut::cli {
namespace {

/// Declares the commands to CLI11. Every value is taken as text and checked here, so that the messages come
/// in the reader's language.
class Grammar {
public:
  explicit Grammar(Language language);
  Result<Request> parse(std::vector<std::string> arguments);

private:
  void declareMaking();
  void declareAnswering();
  void declareWriting();

  /// Each of these adds to the command that was declared last.
  void command(Command id, const char* name, const Text& summary, const char* example);
  void gameAndInput();
  void option(const std::string& name, const char* placeholder, const Text& help);
  void flag(const std::string& name, const Text& help);
  void boardOptions();
  void budgetOption();

  Result<> readOptions(const CLI::App& chosen);
  Result<> readOption(const std::string& name, const std::string& value);
  Error usageError(const Text& cause) const;

  Language language_;
  CLI::App app_{"", "runut"};
  CLI::App* current_ = &app_;
  std::map<const CLI::App*, Command> commands_;
  Request request_;
};

Grammar::Grammar(Language language) : language_(language) {
  app_.description(say("Makes, solves, rates and converts puzzles.",
                       "Membuat, memecahkan, menilai, dan mengonversi teka-teki.")
                       .in(language));
  app_.footer(
      say("Start with `runut games`. `runut COMMAND --help` describes a command.\n"
          "The exit code is 0 for any answer, 2 for bad input, and 1 if the output cannot be written.",
          "Mulailah dengan `runut games`. `runut COMMAND --help` menjelaskan satu perintah.\n"
          "Kode keluar: 0 untuk jawaban apa pun, 2 untuk masukan salah, 1 jika keluaran gagal ditulis.")
          .in(language));
  const auto formatter = app_.get_formatter();
  formatter->column_width(24);
  formatter->label("Usage", say("Usage", "Pemakaian").in(language));
  formatter->label("Positionals", say("Arguments", "Argumen").in(language));
  formatter->label("SUBCOMMAND", "COMMAND");
  app_.option_defaults()->group(say("Options", "Opsi").in(language));
  app_.group(say("Commands", "Perintah").in(language));
  app_.set_help_flag("-h,--help", say("Show this help", "Tampilkan bantuan ini").in(language));
  app_.allow_extras()->require_subcommand(0, 1);
  flag("--version", say("Show the version", "Tampilkan versi"));
  option("--lang", "en|id", say("English or Indonesian", "Bahasa Inggris atau Indonesia"));

  declareMaking();
  declareAnswering();
  declareWriting();
  for (CLI::App* each : app_.get_subcommands({})) {
    current_ = each;
    if (commands_[each] != Command::Print) {
      flag("--json", say("Write one JSON object a line", "Tulis satu objek JSON per baris"));
    }
    option("--lang", "en|id", say("English or Indonesian", "Bahasa Inggris atau Indonesia"));
  }
}

void Grammar::declareMaking() {
  command(Command::Games, "games",
          say("List the games, with their settings, methods and formats",
              "Daftar permainan beserta pengaturan, metode, dan formatnya"),
          "runut games");

  command(Command::Generate, "generate", say("Make puzzles", "Buat teka-teki"),
          "runut generate akari --size 10x10 --level hard --count 5");
  option("--level", "LEVEL", say("easy, medium, hard or expert", "easy, medium, hard, atau expert"));
  option("--seed", "N",
         say("The same seed makes the same puzzles anywhere",
             "Seed yang sama selalu memberi teka-teki yang sama"));
  option("--count", "N", say("How many to make (1)", "Banyaknya teka-teki (1)"));
  boardOptions();
}

void Grammar::declareAnswering() {
  command(Command::Solve, "solve", say("Solve each puzzle", "Pecahkan tiap teka-teki"),
          "runut solve knight --size 8x8 --start 3,4 --closed");
  option(
      "--method", "METHOD",
      say("fast (the default), textbook, or for pegs memo", "fast (bawaan), textbook, atau memo untuk pegs"));
  budgetOption();
  gameAndInput();

  command(Command::Count, "count", say("Count each puzzle's solutions", "Hitung solusi tiap teka-teki"),
          "runut count pegs --board triangle --vacancy 1");
  budgetOption();
  gameAndInput();

  command(Command::List, "list", say("List each puzzle's solutions", "Daftar semua solusi tiap teka-teki"),
          "runut list pegs --board triangle --vacancy 5 --limit 3");
  option("--limit", "N",
         say("Stop after this many for each puzzle", "Berhenti setelah sekian solusi per teka-teki"));
  gameAndInput();

  command(Command::Rate, "rate", say("Say how hard each puzzle is", "Nilai kesulitan tiap teka-teki"),
          "runut rate sudoku puzzles.sdm --json");
  gameAndInput();

  command(Command::Hint, "hint", say("Explain the first step", "Jelaskan langkah pertama"),
          "runut generate maze | runut hint maze --all");
  flag("--all", say("Explain every step to the end", "Jelaskan setiap langkah sampai selesai"));
  gameAndInput();
}

void Grammar::declareWriting() {
  command(Command::Convert, "convert", say("Write each puzzle in another format", "Tulis dalam format lain"),
          "runut convert akari 5x4:f2Bc0a0f --to puzzlink");
  option("--to", "FORMAT",
         say("id, json, svg, or another that `runut games` lists",
             "id, json, svg, atau format lain di `runut games`"));
  flag("--solutions", say("With svg: draw the solution", "Untuk svg: gambar solusinya"));
  option("--output", "FILE",
         say("With svg: the file; further pictures are numbered",
             "Untuk svg: berkasnya; gambar berikutnya dinomori"));
  gameAndInput();

  command(Command::Print, "print", say("Lay puzzles out on A4 pages", "Tata teka-teki di halaman A4"),
          "runut generate sudoku --count 6 | runut print sudoku --solutions --output sheet.html");
  flag("--solutions", say("Add pages of solutions", "Tambahkan halaman solusi"));
  option("--output", "FILE",
         say("An HTML file, or NAME.svg for one file a page",
             "Berkas HTML, atau NAMA.svg untuk satu berkas per halaman"));
  gameAndInput();
}

void Grammar::command(Command id, const char* name, const Text& summary, const char* example) {
  current_ = app_.add_subcommand(name, summary.in(language_));
  current_->footer(say("Example:\n  {0}", "Contoh:\n  {0}", example).in(language_));
  commands_[current_] = id;
  if (id == Command::Games) return;
  const Text help = say("A game that `runut games` lists", "Salah satu permainan di `runut games`");
  current_->add_option("GAME", request_.game, help.in(language_))->type_name("")->required();
}

void Grammar::gameAndInput() {
  const Text help =
      say("Files, - for standard input, IDs or links", "Berkas, - untuk masukan standar, ID, atau tautan");
  current_->add_option("INPUT", request_.inputs, help.in(language_))->type_name("");
  current_->option_defaults()->group(say("In place of INPUT", "Pengganti INPUT").in(language_));
  boardOptions();
  current_->option_defaults()->group(app_.option_defaults()->get_group());
}

void Grammar::option(const std::string& name, const char* placeholder, const Text& help) {
  current_->add_option(name, CLI::callback_t(), help.in(language_))
      ->expected(1)
      ->take_all()
      ->option_text(placeholder);
}

void Grammar::flag(const std::string& name, const Text& help) {
  current_->add_flag(name)->description(help.in(language_))->disable_flag_override();
}

void Grammar::boardOptions() {
  option("--size", "WxH", say("Width and height", "Lebar dan tinggi"));
  option("--start", "ROW,COL",
         say("The first square, from 0,0 at the top left", "Petak pertama, dihitung dari 0,0 di kiri atas"));
  flag("--closed",
       say("A tour that ends one move from its start", "Tur yang berakhir selangkah dari awalnya"));
  option("--board", "NAME", say("A named board, such as english", "Nama papan, misalnya english"));
  option("--vacancy", "HOLE",
         say("The hole that starts empty, such as d4", "Lubang yang mula-mula kosong, misalnya d4"));
  option("--finish", "HOLE",
         say("Where the last peg, or a maze's path, ends", "Tempat pasak terakhir atau ujung jalur"));
  option("--set", "KEY=VALUE",
         say("Any other setting that `runut games` lists", "Pengaturan lain di `runut games`"));
}

void Grammar::budgetOption() {
  option("--max-nodes", "N", say("Give up after this many nodes", "Menyerah setelah sekian simpul"));
}

Error Grammar::usageError(const Text& cause) const {
  const auto chosen = app_.get_subcommands();
  return fail("{0} See `runut {1}--help`.", "{0} Lihat `runut {1}--help`.", cause,
              chosen.empty() ? "" : chosen.front()->get_name() + " ");
}

Result<Request> Grammar::parse(std::vector<std::string> arguments) {
  std::reverse(arguments.begin(), arguments.end());
  try {
    app_.parse(arguments);
  } catch (const CLI::CallForHelp&) {
    request_.help = app_.help();
    return request_;
  } catch (const CLI::RequiredError&) {
    return usageError(say("Name a game.", "Sebutkan permainannya."));
  } catch (const CLI::ParseError& error) {
    const std::string_view said = error.what();
    return usageError(say("The option {0} lacks its value, or has one that it cannot take.",
                          "Nilai opsi {0} tidak ada atau tidak dapat dipakai.",
                          excerpt(said.substr(0, said.find_first_of(": ")))));
  }

  const auto chosen = app_.get_subcommands();
  for (const std::string& extra : app_.remaining(true)) {
    if (extra == "--") continue;
    return usageError(
        chosen.empty() && !extra.starts_with('-')
            ? say("There is no command {0}.", "Tidak ada perintah {0}.", excerpt(extra))
            : say("{0} does not belong here.", "{0} tidak dapat dipakai di sini.", excerpt(extra)));
  }
  if (const auto read = readOptions(app_); !read) return read.error();
  if (app_.count("--version") > 0) {
    request_.help = "runut " RUNUT_VERSION "\n";
  } else if (chosen.empty()) {
    return Error{
        verbatim(say("Name a command.", "Sebutkan perintahnya.").in(language_) + "\n\n" + app_.help())};
  } else {
    request_.command = commands_[chosen.front()];
    if (const auto read = readOptions(*chosen.front()); !read) return read.error();
  }
  return request_;
}

Result<> Grammar::readOptions(const CLI::App& chosen) {
  for (const CLI::Option* given : chosen.get_options()) {
    if (given->get_positional() || given->get_single_name() == "version") continue;
    for (const std::string& value : given->results()) {
      if (auto read = readOption(given->get_single_name(), value); !read) return read;
    }
  }
  return Ok{};
}

Result<> Grammar::readOption(const std::string& name, const std::string& value) {
  const std::map<std::string, bool*> flags = {
      {"json", &request_.json}, {"all", &request_.all}, {"solutions", &request_.solutions}};
  const std::map<std::string, std::string*> texts = {
      {"method", &request_.method}, {"to", &request_.format}, {"output", &request_.output}};
  const std::map<std::string, std::optional<std::uint64_t>*> numbers = {{"seed", &request_.seed},
                                                                        {"count", &request_.count},
                                                                        {"max-nodes", &request_.maxNodes},
                                                                        {"limit", &request_.limit}};
  if (value.empty()) return usageError(say("--{0} is empty.", "--{0} kosong.", name));
  if (flags.contains(name)) {
    *flags.at(name) = true;
  } else if (texts.contains(name)) {
    *texts.at(name) = value;
  } else if (numbers.contains(name)) {
    *numbers.at(name) = parseNumber<std::uint64_t>(value);
    if (!*numbers.at(name)) {
      return fail("--{0} takes a whole number from 0 to 2^64 - 1, not {1}.",
                  "--{0} memerlukan bilangan bulat dari 0 sampai 2^64 - 1, bukan {1}.", name, excerpt(value));
    }
  } else if (name == "set") {
    request_.extraSettings.push_back(value);
  } else if (name != "lang") {
    request_.settings.emplace_back(name, name == "closed" ? "1" : value);
  } else if (value != "en" && value != "id") {
    return fail("--lang takes en or id, not {0}.", "--lang menerima en atau id, bukan {0}.", excerpt(value));
  }
  return Ok{};
}

/// A grid whose blanks are dashes would pass for an option.
bool isDashedGrid(const std::string& argument) {
  return argument.starts_with('-') && argument.find_first_not_of("-0123456789") > 16 && argument.size() > 16;
}

}  // namespace

Language chooseLanguage(const std::vector<std::string>& arguments) {
  std::string code;
  for (const char* variable : {"LANG", "LC_MESSAGES", "LC_ALL"}) {
    if (const char* value = std::getenv(variable); value != nullptr && *value != 0) code = value;
  }
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (arguments[i] == "--lang" && i + 1 < arguments.size()) code = arguments[i + 1];
    if (arguments[i].starts_with("--lang=")) code = arguments[i].substr(arguments[i].find('=') + 1);
  }
  return code == "id" || code.starts_with("id_") ? Language::Indonesian : Language::English;
}

Result<Request> parseArguments(std::vector<std::string> arguments, Language language) {
  if (!arguments.empty() && arguments.front() == "help") {
    arguments.erase(arguments.begin());
    arguments.emplace_back("--help");
  }
  // A leading space means nothing to the importer, and keeps CLI11 from splitting "[a,b]" into two values.
  for (std::string& argument : arguments) {
    if (isDashedGrid(argument) || (argument.starts_with('[') && argument.ends_with(']')))
      argument.insert(0, " ");
  }
  return Grammar(language).parse(std::move(arguments));
}

}  // namespace runut::cli
