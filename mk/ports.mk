# Debian's sources of our libraries, for the builds that cannot use its binaries. A folder that is
# already there is used as it is: that is how to build with another version of a library.
PORT_SOURCES ?= build/sources

$(PORT_SOURCES)/apt/listed:
	@packaging/ports/fetch $(PORT_SOURCES)
	@touch $@

.PRECIOUS: $(PORT_SOURCES)/%/.version
$(PORT_SOURCES)/%/.version: | $(PORT_SOURCES)/apt/listed
	@echo "  FETCH $*"
	@packaging/ports/fetch $(PORT_SOURCES) $*
