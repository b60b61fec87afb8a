package io.sortsmith.generator.internal.c;

import io.sortsmith.generator.internal.BadInputException;
import java.util.regex.Pattern;

/** The names that a header's function cannot have, because the language or an included header has taken them. */
final class CNames {
    /** Those of C and C++ that are no keywords of Java, which the command has refused already. */
    private static final Pattern KEYWORDS = anyOf("""
            main asm auto bool extern inline register restrict signed sizeof struct typedef typeof(_unqual)? union unsigned
            align(as|of) (and|not|or|xor)(_eq)? bit(and|or) char(8|16|32)_t co_(await|return|yield) compl concept
            const(eval|expr|init) (const|dynamic|reinterpret|static)_cast decltype delete explicit export friend mutable
            namespace noexcept nullptr operator requires static_assert std template thread_local type(id|name) using
            virtual wchar_t""");

    /** What the compiler, {@code stdint.h} and {@code string.h} declare, with the additions of POSIX and glibc. */
    private static final Pattern STANDARD = anyOf("""
            linux unix NULL u?int((_fast|_least)?\\d+|max|ptr)_t (size|locale)_t
            (U?INT((_FAST|_LEAST)?\\d+|MAX|PTR)|PTRDIFF|SIG_ATOMIC|SIZE|WCHAR|WINT)_(MAX|MIN|C|WIDTH)
            mem(c?cpy|chr|cmp|move|set) b(cmp|copy|zero) explicit_bzero ffsl{0,2} r?index stpn?cpy
            str(n?(casecmp|cat|cmp|cpy|dup|len)|r?chr|coll|c?spn|error|pbrk|sep|signal|str|tok|xfrm)(_[lr])?""");

    /**
     * The names that C leaves to compilers, which take thousands of them. They take none that speaks of sorting, such as
     * {@code __sort4}.
     */
    private static final Pattern RESERVED = anyOf("""
            (?!.*(?i:sort|median|merge|bitonic|net|best|kernel))(__\\w*|_[A-Z][A-Z\\d_]+|_MM_\\w+)
            _(Align(as|of)|Atomic|BitInt|Bool|Complex|(Decimal|Float)\\d+x?|Exit|Generic|Imaginary|Noreturn|Pragma)
            _(Static_assert|Thread_local)""");

    /** What {@code immintrin.h} adds, mostly by including {@code stdlib.h}. */
    private static final Pattern WITH_INTRINSICS = anyOf("""
            _mm?\\d*_\\w+ (simde|SIMDE)_\\w+ abort l{0,2}abs l{0,2}div(_t)? aligned_alloc alloca [cmv]alloc realloc(array)? free
            posix_memalign (at_quick_|at|quick_|on_)?exit ato(f|i|ll?) strto(d|f|ld|u?(ll?|q)) bsearch qsort p?select system
            (clear|get|put|set|unset)env get(loadavg|subopt) mk(dtemp|stemps?|temp) realpath rpmatch offsetof a64l l64a
            s?rand(om)?(_r)? ([dejlmns]rand|lcong|seed)48(_r)? (init|set)state(_r)? arc4random\\w* q?[efg]cvt(_r)?
            mb(len|stowcs|towc) wc(stombs|tomb) hto[bl]e\\d+ [bl]e\\d+toh fd_(mask|set) FD_[A-Z]+ u_(char|short|int|long)
            u(short|int|long) (u_int\\d+|(u_)?quad|pthread\\w*|blkcnt|blksize|[cd]addr|clock(id)?|dev|fs[a-z]+|[gpu]?id|ino)_t
            (key|l?off|max_align|mode|nlink|ptrdiff|register|sigset|ssize|suseconds|timer?)_t (BIG|LITTLE|PDP)_ENDIAN
            BYTE_ORDER EXIT_(FAILURE|SUCCESS) (MB_CUR|RAND)_MAX NFDBITS W(IF)?(CONTINUED|EXITED|SIGNALED|STOPPED)
            W(EXITSTATUS|NOHANG|NOWAIT|STOPSIG|TERMSIG|UNTRACED)""");

    private CNames() {}

    static void check(String name, boolean withIntrinsics) {
        if (KEYWORDS.matcher(name).matches()) {
            throw BadInputException.of("name", name, "C or C++ reserves that word; choose another with --name");
        }
        if (STANDARD.matcher(name).matches()
                || RESERVED.matcher(name).matches()
                || (withIntrinsics && WITH_INTRINSICS.matcher(name).matches())) {
            throw BadInputException.of(
                    "name",
                    name,
                    "the compiler or a header that the code includes has taken it; choose another with --name");
        }
    }

    private static Pattern anyOf(String patterns) {
        return Pattern.compile(patterns.replaceAll("\\s+", "|"));
    }
}
