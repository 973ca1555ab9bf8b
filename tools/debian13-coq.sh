#!/bin/sh
# Unpacks Debian 13's Coq (8.20), Interval and Coquelicot into FOLDER, and writes FOLDER/bin/coqc, which runs
# them through their own loader. Nothing is installed: apt keeps its lists and its cache in FOLDER too.
set -eu

mkdir -p "${1:?usage: debian13-coq.sh FOLDER}"
folder=$(cd "$1" && pwd)
apt=$folder/apt
keyring=/usr/share/keyrings/debian-archive-keyring.gpg

# The mirror is the one from which the system takes its own release of Debian.
release=$(. /etc/os-release && echo "${VERSION_CODENAME:-}")
mirror=${DEBIAN_MIRROR:-$(apt-get indextargets --no-release-info --format '$(REPO_URI)' "Release: $release" | head -n 1)}
if [ -z "$mirror" ] || [ ! -f "$keyring" ]; then
    echo "This needs apt, the package debian-archive-keyring, and a Debian mirror in apt's sources or in DEBIAN_MIRROR." >&2
    exit 2
fi

mkdir -p "$apt/lists/partial" "$apt/cache/archives/partial" "$apt/empty" "$folder/root" "$folder/bin"
echo "deb [signed-by=$keyring] $mirror trixie main" > "$apt/sources.list"
: > "$apt/status"
# The system's settings still apply, so that its proxy does, but not its hooks, which clean its own cache.
cat > "$apt/settings" <<SETTINGS
Dir::Etc::SourceList "$apt/sources.list";
Dir::Etc::SourceParts "$apt/empty";
Dir::Etc::PreferencesParts "$apt/empty";
Dir::State "$apt";
Dir::State::Lists "$apt/lists";
Dir::State::status "$apt/status";
Dir::Cache "$apt/cache";
Dir::Log "$apt";
Acquire::Languages "none";
#clear APT::Default-Release;
#clear APT::Update;
#clear DPkg;
SETTINGS
apt-get -c "$apt/settings" -qq update --error-on=any
apt-get -c "$apt/settings" -qq install --download-only --no-install-recommends coq libcoq-interval libcoq-coquelicot
for package in "$apt"/cache/archives/*.deb; do
    dpkg-deb --extract "$package" "$folder/root"
done
rm -rf "$apt"

coq=$(dirname "$(find "$folder/root/usr/lib" -type d -name user-contrib)")
ocaml=$(dirname "$coq")
loader=$(find "$folder/root/usr/lib" -type f -name 'ld-linux*' | head -n 1)
echo "path=\"$ocaml\"" > "$folder/findlib.conf"
cat > "$folder/bin/coqc" <<WRAPPER
#!/bin/sh
export COQLIB="$coq" COQCORELIB="$ocaml/coq-core" OCAMLLIB="$ocaml" OCAMLFIND_CONF="$folder/findlib.conf"
exec "$loader" --library-path "$(dirname "$loader")" "$folder/root/usr/bin/coqc" "\$@"
WRAPPER
chmod +x "$folder/bin/coqc"
"$folder/bin/coqc" --version
