import re
import shutil
import unittest

from common import BUILD, LAYER, LAYER_FOLDER, MISTAKE, PLAIN_PROGRAM, ROOT, ScratchTest


class Package(ScratchTest):
    def check_installation(self, prefix):
        by_variable = self.run_program(
            PLAIN_PROGRAM, VK_INSTANCE_LAYERS=LAYER, VK_LAYER_PATH=prefix / LAYER_FOLDER, VK_LOADER_DEBUG="layer"
        )
        self.assertIn(MISTAKE, by_variable.stdout)
        self.assertRegex(by_variable.stderr, rf"Library: +{re.escape(str(prefix))}")
        link = self.folder / "linked-launcher"
        link.symlink_to(prefix / "bin/vk-query-checks")
        self.run_program(link, "--fail-on-error", "--", PLAIN_PROGRAM, status=1)

    def pack(self, generator, suffix):
        self.run_program("cpack", "--config", BUILD / "CPackConfig.cmake", "-G", generator, "-B", self.folder)
        (package,) = self.folder.glob("*" + suffix)
        return package

    def test_install_under_any_prefix_and_move_it(self):
        self.run_program("cmake", "--install", BUILD, "--prefix", self.folder / "first place")
        self.check_installation((self.folder / "first place").rename(self.folder / "second"))

    def test_the_tarball(self):
        self.run_program("tar", "xf", self.pack("TGZ", ".tar.gz"), "--strip-components=1", "--one-top-level=unpacked")
        self.check_installation(self.folder / "unpacked")
        libraries = self.run_program("ldd", self.folder / "unpacked/bin/vk-query-checks").stdout
        self.assertRegex(libraries, rf"libcjson\S+ => {re.escape(str(self.folder))}/unpacked/")
        papers = self.folder / "unpacked/share/doc/vk-query-checks"
        self.assertIn("Dave Gamble", (papers / "cJSON-licence.txt").read_text())
        self.assertIn("Vulkan API Registry", (papers / "NOTICE.md").read_text())

    def test_the_deb(self):
        if not shutil.which("dpkg-shlibdeps"):
            self.skipTest("not a Debian system")
        package = self.pack("DEB", ".deb")
        depends = self.run_program("dpkg-deb", "--field", package, "Depends").stdout
        self.assertEqual(sorted(re.findall(r"lib\w+", depends)), ["libc6", "libcjson1", "libdw1", "libvulkan1"])
        self.run_program("dpkg-deb", "--extract", package, "root")
        self.check_installation(self.folder / "root/usr")
        # It is where the loader looks by itself.
        found = self.run_program(PLAIN_PROGRAM, VK_INSTANCE_LAYERS=LAYER, XDG_DATA_DIRS=self.folder / "root/usr/share")
        self.assertIn(MISTAKE, found.stdout)

    @unittest.skipUnless(shutil.which("lintian"), "lintian is not installed")
    def test_lintian_misses_only_the_licence_and_the_contact(self):
        report = self.run_program("lintian", "--allow-root", self.pack("DEB", ".deb"), status=None).stdout
        self.assertEqual(
            set(re.findall(r"(?m)^[EW]: \S+ (\S+)", report)), {
                "no-copyright-file", "malformed-contact", "bogus-mail-host-in-debian-changelog"
            }, report
        )

    def test_a_clone(self):
        if not (ROOT / ".git").exists():
            self.skipTest("not a git checkout")
        self.run_program("git", "clone", "--quiet", ROOT.as_uri(), "clone")
        self.run_program("cmake", "-S", "clone", "-B", "build", "-DBUILD_TESTING=OFF", "-DCMAKE_BUILD_TYPE=Debug")
        self.run_program("cmake", "--build", "build", "--parallel", "4")
        self.run_program("cmake", "--install", "build", "--prefix", self.folder / "prefix")
        self.assertFalse((self.folder / "build/tests").exists())
        shutil.rmtree(self.folder / "clone")
        shutil.rmtree(self.folder / "build")
        self.check_installation(self.folder / "prefix")

    def test_the_library_is_a_quiet_guest(self):
        library = BUILD / "lib/libVkLayer_query_checks.so"
        exported = self.run_program("nm", "--dynamic", "--defined-only", "--format=just-symbols", library).stdout
        self.assertEqual(exported.split(), ["vkNegotiateLoaderLayerInterfaceVersion"])
        needed = re.findall(r"NEEDED +(lib\w+)", self.run_program("objdump", "-p", library).stdout)
        self.assertEqual(sorted(needed), ["libc"])
        imported = self.run_program("nm", "--dynamic", "--undefined-only", library).stdout
        self.assertNotRegex(imported, r"\b(abort|exit|_exit|__assert_fail|pthread_create)\b")
