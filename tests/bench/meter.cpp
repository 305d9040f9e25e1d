// runut-meter REPORT COMMAND...: runs a command, and writes its CPU time and peak memory to the file REPORT.
// Node cannot ask either of a child.
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>

int main(int count, char** arguments) {
  if (count < 3) {
    std::fputs("usage: runut-meter REPORT COMMAND...\n", stderr);
    return 2;
  }
  const pid_t child = fork();
  if (child == 0) {
    execvp(arguments[2], arguments + 2);
    std::perror(arguments[2]);
    _exit(127);
  }
  int status = 0;
  rusage usage{};
  std::FILE* report =
      child > 0 && wait4(child, &status, 0, &usage) > 0 ? std::fopen(arguments[1], "w") : nullptr;
  if (report == nullptr) {
    std::perror("runut-meter");
    return 2;
  }
  const auto milliseconds = [](timeval time) { return time.tv_sec * 1e3 + time.tv_usec / 1e3; };
  std::fprintf(report, "{\"ms\": %.3f, \"bytes\": %ld}\n",
               milliseconds(usage.ru_utime) + milliseconds(usage.ru_stime), usage.ru_maxrss * 1024);
  std::fclose(report);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
