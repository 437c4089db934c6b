#include "os/terminal.h"

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

GStrv et_terminal_start(char **argv) {
    /* libzip asks the time zone for every member. Unless it is named, that costs a stat(). */
    g_setenv("TZ", ":/etc/localtime", FALSE);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    signal(SIGCHLD, SIG_DFL); /* if it came to us ignored, no worker's status could be had */
    /* What is printed to a closed stream must not land in the next file that is opened. */
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++) {
        if (fcntl(fd, F_GETFD) < 0) {
            open("/dev/null", O_RDONLY);
        }
    }
    return g_strdupv(argv + (argv[0] != NULL));
}

bool et_is_terminal(FILE *stream) { return isatty(fileno(stream)) != 0; }

int et_terminal_width(FILE *stream) {
    struct winsize window = {0};
    return ioctl(fileno(stream), TIOCGWINSZ, &window) == 0 ? window.ws_col : 0;
}

char *et_terminal_read_line(void) {
    g_autofree char *line = NULL;
    size_t room = 0;
    return getline(&line, &room, stdin) > 0 ? g_steal_pointer(&line) : NULL;
}

char *et_shell_word(const char *word) {
    size_t plain = strspn(word, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "_-+:./");
    return plain > 0 && word[plain] == '\0' ? g_strdup(word) : g_shell_quote(word);
}
