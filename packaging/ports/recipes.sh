# Libraries that build alike for every port, from their C files. Each build_PACKAGE runs in an empty
# folder, reads $source, and installs under $prefix with the port's $CC, $AR and $CFLAGS.

# archive NAME FLAGS FILE...: compiles the files into libNAME.a.
archive() {
    name=$1 flags=$2 && shift 2
    # GLib and GMime break C's rules on aliasing, and their own builds allow for that.
    printf '%s\n' "$@" | xargs -d '\n' -n 1 -P "$(nproc)" \
        $CC $CFLAGS -fno-strict-aliasing -w -I. -I"$prefix/include" $flags -c
    rm -f "$prefix/lib/lib$name.a"
    $AR rcs "$prefix/lib/lib$name.a" ./*.o
}

# headers FOLDER FILE...: installs the files in that folder of include/.
headers() {
    folder=$prefix/include/$1 && shift
    mkdir -p "$folder" && cp -R "$@" "$folder"
}

# module NAME VERSION LIBS [REQUIRES [CFLAGS]]: tells pkg-config of a library.
module() {
    printf 'Name: %s\nDescription: %s\nVersion: %s\nRequires: %s\nLibs: -L%s/lib %s\nCflags: -I%s/include %s\n' \
        "$1" "$1" "$2" "${4:-}" "$prefix" "$3" "$prefix" "${5:-}" > "$prefix/lib/pkgconfig/$1.pc"
}

build_cjson() {
    archive cjson -DCJSON_HIDE_SYMBOLS "$source/cJSON.c"
    headers . "$source/cJSON.h"
    module libcjson 1 -lcjson '' -DCJSON_HIDE_SYMBOLS
}

build_libcsv() {
    archive csv "-I$source" "$source/libcsv.c"
    headers . "$source/csv.h"
}

build_erfa() {
    archive erfa '' $(ls "$source"/src/*.c | grep -v '/t_erfa\|/erfaversion')
    headers . "$source"/src/erfa*.h
    module erfa 2 -lerfa
}

# FLAGS say where the port gets random bytes, unless Expat knows.
build_expat() {
    printf '#define %s\n' 'BYTEORDER 1234' 'XML_DTD 1' 'XML_GE 1' 'XML_NS 1' 'XML_CONTEXT_BYTES 1024' > expat_config.h
    archive expat "-DXML_STATIC ${1:-}" "$source"/expat/lib/xmlparse.c "$source"/expat/lib/xmlrole.c \
        "$source"/expat/lib/xmltok.c
    headers . "$source"/expat/lib/expat*.h
    module expat 2 -lexpat '' -DXML_STATIC
}

build_freexl() {
    echo '#define VERSION "1"' > config.h
    archive freexl "-I$source/headers ${1:-}" "$source/src/freexl.c"
    headers . "$source/headers/freexl.h"
    module freexl 1 -lfreexl
}

build_libxlsxwriter() {
    other=$source/third_party
    archive xlsxwriter "-I$source/include -DNOCRYPT -DNOUNCRYPT" "$source"/src/*.c "$other"/md5/md5.c \
        "$other"/tmpfileplus/tmpfileplus.c "$other"/minizip/zip.c "$other"/minizip/ioapi.c
    headers . "$source"/include/*
    module xlsxwriter 1 '-lxlsxwriter -lz'
}

# Without cryptography and international domain names. FLAGS say what the system has.
build_gmime() {
    mkdir gmime
    sed -e 's/@GMIME_MAJOR_VERSION@/3/; s/@GMIME_MINOR_VERSION@/2/; s/@GMIME_[A-Z_]*@/0/' \
        "$source/gmime/gmime-version.h.in" > gmime/gmime-version.h
    archive gmime "-I$source -I$source/util -Igmime -DG_LOG_DOMAIN=\"gmime\" $(pkg-config --cflags gio-2.0) ${1:-}" \
        "$source"/gmime/gmime*.c "$source"/gmime/internet-address.c "$source"/util/*.c
    headers gmime "$source"/gmime/*.h gmime/gmime-version.h
    module gmime-3.0 3.2 '-lgmime -lz' gio-2.0
}
