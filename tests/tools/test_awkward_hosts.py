"""Programs that run on fibers, exit from a signal handler or close descriptors."""

from common import BUILD, LAUNCHER, LAYER, ScratchTest, messages_in

HOST = BUILD / "tests/awkward_host"
PAST_THE_END = "VUID-vkResetQueryPool-firstQuery-09436"


class AwkwardHosts(ScratchTest):
    def test_a_small_fiber_whose_first_frame_returns_nowhere(self):
        self.run_program(HOST, "fibers")
        for layers in (LAYER, f"VK_LAYER_KHRONOS_validation:{LAYER}"):
            result = self.launch("--json", "log", "--", HOST, "fibers", VK_INSTANCE_LAYERS=layers,
                                 VK_LAYER_DISABLES="VK_VALIDATION_FEATURE_DISABLE_ALL_EXT")
            self.assertRegex(result.stderr, rf"awkward_host\.c:\d+: error: .*{PAST_THE_END}")

    def test_a_walk_that_left_one_fibers_stack_is_not_repeated_on_another(self):
        self.assertIn("(2 times)", self.launch("--", HOST, "fibers-returning-to-code").stderr)

    def test_exit_from_a_signal_handler(self):
        for way in ("exit-in-submit", "exit-in-heap"):
            for options in [[]] * 4 + [["--summary"]] * 4:
                result = self.launch("--fail-on-error", *options, "--", "timeout", "-s", "KILL", "60", HOST, way)
                self.assertIn("checked 1 device, with", result.stderr)
                self.assertEqual("there is no summary" in result.stdout, bool(options))

    def test_the_program_closes_every_descriptor_and_reuses_their_numbers(self):
        result = self.launch(
            "--fail-on-error", "--json", "log", "--", HOST, "close", status=1, VK_QUERY_CHECKS_LOG_FILENAME="text"
        )
        self.assertNotIn("was closed", result.stderr)
        self.assertEqual((self.folder / "own").read_text(), "")
        self.assertEqual([message["id"] for message in messages_in(self.folder / "log")], [PAST_THE_END])
        self.assertIn(PAST_THE_END, (self.folder / "text").read_text())

    def without_streams(self, closing, *arguments, **options):
        return self.run_program("sh", "-c", f'"$@" {closing}', "sh", *arguments, **options)

    def test_no_log_takes_the_place_of_a_closed_stream(self):
        for closing in (">&-", "<&- >&- 2>&-"):
            self.without_streams(closing, LAUNCHER, "--fail-on-error", "--json", "log", "--", HOST, "print")
            self.assertEqual((self.folder / "log").read_text(), "")

    def test_no_message_goes_to_a_file_that_took_the_place_of_standard_output(self):
        result = self.without_streams(">&-", HOST, "print-and-err", VK_INSTANCE_LAYERS=LAYER)
        self.assertEqual((self.folder / "own").read_text(), "")
        self.assertIn(PAST_THE_END, result.stderr)
