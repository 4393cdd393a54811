//===- CFunctions.cpp - What is known of C's library ----------------------===//

#include "Frontend/CFunctions.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"

using namespace llvm;
using namespace prev;

// NAME/N takes N arguments, and NAME/N+ at least that many.
constexpr StringLiteral kGivingWords =
    "alarm/1 atol/1 bsearch/5 close/1 exit/1 fclose/1 fflush/1 fgets/3 fopen/2 "
    "fprintf/2+ fputc/2 fputs/2 free/1 fscanf/2+ getenv/1 gets/1 kill/2 labs/1 "
    "malloc/1 memchr/3 memcpy/3 memmove/3 memset/3 perror/1 pipe/1 printf/1+ "
    "putc/2 putchar/1 putenv/1 puts/1 qsort/4 realloc/2 sbrk/1 scanf/1+ "
    "setpgid/2 signal/2 sleep/1 srand/1 strcat/2 strchr/2 strcpy/2 strtol/1+ "
    "system/1 usleep/1 waitpid/3 write/3";

constexpr StringLiteral kGivingInts =
    "abs/1 access/2 atoi/1 creat/2+ dup/1 dup2/2 execl/2+ execlp/2+ execv/2 "
    "execvp/2 feof/1 fgetc/1 fork/0 getc/1 getchar/0 getpid/0 getppid/0 "
    "isalnum/1 isalpha/1 isascii/1 isblank/1 iscntrl/1 isdigit/1 isgraph/1 "
    "islower/1 isprint/1 ispunct/1 isspace/1 isupper/1 isxdigit/1 lseek/3 "
    "memcmp/3 open/2+ pthread_create/4 pthread_exit/1 pthread_join/2 rand/0 "
    "read/3 strcmp/2 strlen/1 tolower/1 toupper/1 wait/1";

/// ±C does not list these, and would cut their pointers to 32 bits.
/// Four give a pointer that C calls an integer, as `pthread_self` does.
/// test/Frontend/c-library.test checks this against the system's headers.
constexpr StringLiteral kGivingPointers =
    "__argp_input __argz_next __cmsg_nxthdr __ctype_b_loc __ctype_tolower_loc "
    "__ctype_toupper_loc __dcgettext __dgettext __errno_location "
    "__h_errno_location __mempcpy __res_state __sched_cpualloc __stpcpy "
    "__stpncpy __strtok_r __sysv_signal __x86_get_cpuid_feature_leaf "
    "__xpg_basename _argp_input aligned_alloc argz_next asctime asctime_r "
    "backtrace_symbols basename bind_textdomain_codeset bindtextdomain calloc "
    "canonicalize_file_name catgets catopen crypt ctermid ctime ctime_r "
    "cuserid dcgettext dcngettext dgettext dirname dlerror dlmopen dlopen "
    "dlsym dlvsym dngettext duplocale ecvt envz_entry envz_get ether_aton "
    "ether_aton_r ether_ntoa ether_ntoa_r fcvt fdopen fdopendir fgetgrent "
    "fgetpwent fgets_unlocked fgetsgent fgetspent fgetws fgetws_unlocked "
    "fmemopen fopen64 fopencookie freopen freopen64 fts64_children fts64_open "
    "fts64_read fts_children fts_open fts_read gai_strerror gcvt "
    "get_current_dir_name getaliasbyname getaliasent getcwd getdate getfsent "
    "getfsfile getfsspec getgrent getgrgid getgrnam gethostbyaddr "
    "gethostbyname gethostbyname2 gethostent getlogin getmntent getmntent_r "
    "getnetbyaddr getnetbyname getnetent getpass getprotobyname "
    "getprotobynumber getprotoent getpwent getpwnam getpwuid getrpcbyname "
    "getrpcbynumber getrpcent getservbyname getservbyport getservent getsgent "
    "getsgnam getspent getspnam gettext getttyent getttynam getusershell "
    "getutent getutid getutline getutxent getutxid getutxline getwd gmtime "
    "gmtime_r gnu_get_libc_release gnu_get_libc_version hasmntopt hsearch "
    "hstrerror iconv_open if_indextoname if_nameindex index inet6_option_alloc "
    "inet6_rth_getaddr inet6_rth_init inet_net_ntop inet_neta inet_nsap_ntoa "
    "inet_ntoa inet_ntop initstate l64a lfind localeconv localtime localtime_r "
    "lsearch memalign memccpy memfrob memmem mempcpy memrchr mkdtemp mktemp "
    "mmap mmap64 mremap newlocale ngettext nl_langinfo nl_langinfo_l "
    "open_memstream open_wmemstream opendir popen pthread_getspecific "
    "pthread_self ptsname pututline pututxline pvalloc qecvt qfcvt qgcvt "
    "rawmemchr re_compile_pattern readdir readdir64 reallocarray realpath "
    "rindex secure_getenv seed48 sem_open setlocale setmntent setstate "
    "sgetsgent sgetspent shmat sigabbrev_np sigdescr_np sigset ssignal stpcpy "
    "stpncpy strcasestr strchrnul strdup strerror strerror_l strerror_r "
    "strerrordesc_np strerrorname_np strfry strncat strncpy strndup strpbrk "
    "strptime strptime_l strrchr strsep strsignal strstr strtok strtok_r "
    "sysv_signal tdelete tempnam textdomain tfind thrd_current tmpfile "
    "tmpfile64 tmpnam tmpnam_r tsearch tss_get ttyname uselocale valloc wcpcpy "
    "wcpncpy wcscat wcschr wcschrnul wcscpy wcsdup wcsncat wcsncpy wcspbrk "
    "wcsrchr wcsstr wcstok wcswcs wctrans wctrans_l wctype wctype_l wmemchr "
    "wmemcpy wmemmove wmempcpy wmemset ";

static StringMap<CFunction> readTables() {
  StringMap<CFunction> functions;
  for (StringRef table : {kGivingWords, kGivingInts, kGivingPointers}) {
    for (StringRef entry : split(table.rtrim(), ' ')) {
      auto [name, count] = entry.split('/');
      CFunction &function = functions[name];
      function.givesWord = table != kGivingInts;
      function.isVariadic = count.consume_back("+");
      function.isListed = to_integer(count, function.argumentCount);
    }
  }
  return functions;
}

CFunction prev::describeCFunction(StringRef name) {
  static const StringMap<CFunction> functions = readTables();
  return functions.lookup(name);
}
