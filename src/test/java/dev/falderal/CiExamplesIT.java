package dev.falderal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.markdown.Markdown;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs the shell steps of the examples in {@code doc/ci.md}, with nothing installed beforehand. */
class CiExamplesIT extends Workspace {
  @BeforeEach
  void makeTheRepository() throws IOException {
    Programs.require("ruby");
    for (Node node : Markdown.descendants(Markdown.parse(Files.readString(Path.of("doc/ci.md"))))) {
      if (node instanceof FencedCodeBlock fence && fence.getInfo().startsWith("yaml file=")) {
        write(fence.getInfo().split("file=", 2)[1], fence.getLiteral());
      }
    }
    environment.put("DISTRIBUTION", DISTRIBUTION.toString());
    environment.put("PATH", System.getenv("PATH"));
    shell(
            "mkdir tools; cp \"${DISTRIBUTION%/*}.tar.gz\" tools; cp -R \"$DISTRIBUTION/doc/example\" tests")
        .hasStatus(0);
  }

  @Test
  void github() {
    write(
        "run.rb",
        """
      require 'yaml'
      require 'tmpdir'
      YAML.load_file('.github/workflows/test.yml')['jobs'].each_value do |job|
        (job.dig('strategy', 'matrix', 'name') || ['']).each do |name|
          Dir.mktmpdir do |temp|
            File.write("#{temp}/path", '')
            job['steps'].filter_map { |step| step['run'] }.each do |script|
              path = [*File.readlines("#{temp}/path", chomp: true), ENV['PATH']].join(':')
              variables = {'RUNNER_TEMP' => temp, 'GITHUB_PATH' => "#{temp}/path", 'GITHUB_STEP_SUMMARY' => 'summary', 'PATH' => path}
              system(variables, 'sh', '-ec', script.gsub('${{ matrix.name }}', name), exception: true)
            end
          end
        end
      end
      """);
    shell("ruby run.rb").hasStatus(0);
    assertThat(read("summary")).contains("| Section | awk | sh |", "runs: 34, failures: 0");
  }

  @Test
  void gitlab() {
    write(
        "run.rb",
        """
      require 'yaml'
      jobs = YAML.load_file('.gitlab-ci.yml')
      before = jobs.delete('default')['before_script']
      jobs.each_value do |job|
        total = job['parallel'] || 1
        (1..total).each do |index|
          variables = {'CI_NODE_INDEX' => index.to_s, 'CI_NODE_TOTAL' => total.to_s}
          system(variables, 'sh', '-ec', (before + job['script']).join("\\n"), exception: true)
        end
      end
      """);
    shell("ruby run.rb").hasTotals(34, 0);
    assertThat(read("junit.xml") + read("public/index.html")).contains("tests=\"34\"", "34 of 34");
  }
}
