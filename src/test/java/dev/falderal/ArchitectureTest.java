package dev.falderal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.library.GeneralCodingRules;
import dev.falderal.engine.Engine;
import dev.falderal.exec.ImplementationRunner;
import dev.falderal.model.Plan;
import dev.falderal.model.TestOrigin;
import dev.falderal.plan.Planner;
import dev.falderal.report.PlanPrinter;
import dev.falderal.report.ReductionPrinter;
import dev.falderal.run.PlanRunner;
import dev.falderal.run.TestExecutor;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.exec.launcher.CommandLauncher;
import org.junit.jupiter.api.Test;

/** Holds the code to {@code doc/architecture.md}, whose table it reads. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.falderal");

  @Test
  void eachPackageUsesExactlyThoseThatTheManualNames() throws IOException {
    Map<String, Set<String>> documented = new TreeMap<>();
    Pattern.compile("(?m)^\\| `(\\w+)` \\|.*\\|(.*)\\|$")
        .matcher(Files.readString(Path.of("doc/architecture.md")))
        .results()
        .forEach(
            row ->
                documented.put(
                    row.group(1),
                    new TreeSet<>(
                        Pattern.compile("\\w+")
                            .matcher(row.group(2))
                            .results()
                            .map(it -> it.group())
                            .toList())));

    Map<String, Set<String>> actual = new TreeMap<>();
    for (JavaClass type : CLASSES) {
      Set<String> used = actual.computeIfAbsent(packageOf(type), name -> new TreeSet<>());
      type.getDirectDependenciesFromSelf().stream()
          .map(it -> it.getTargetClass().getBaseComponentType())
          .filter(it -> it.getPackageName().startsWith("dev.falderal"))
          .forEach(it -> used.add(packageOf(it)));
      used.removeAll(List.of(packageOf(type), "text", "model", "io"));
    }
    assertThat(actual).isEqualTo(documented);
  }

  private static String packageOf(JavaClass type) {
    return type.getPackageName().replaceFirst(".*\\.", "");
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("dev.falderal.model")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.falderal.io")
        .check(CLASSES);
  }

  @Test
  void theModelHoldsOnlyValues() {
    assertThat(CLASSES.getPackage(Plan.class.getPackageName()).getClasses())
        .filteredOn(it -> it.isTopLevelClass() && !it.isArray())
        .filteredOn(it -> !it.isRecord() && !it.isEnum() && !it.isInterface())
        .map(JavaClass::getSimpleName)
        .containsExactlyInAnyOrder("CapturedOutput", "InvalidSuiteException");
  }

  @Test
  void onlyMainExitsOrTouchesTheStandardStreams() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Main")
        .and()
        .resideOutsideOfPackage("..javaserver")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .accessField(FileDescriptor.class, "out")
        .orShould()
        .accessField(FileDescriptor.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(CLASSES);
  }

  @Test
  void commonsExecStartsEveryProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..javaserver")
        .and()
        .areNotAssignableTo(CommandLauncher.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class)
        .orShould()
        .callMethodWhere(
            DescribedPredicate.describe(
                "Runtime.exec",
                call -> call.getTarget().getFullName().startsWith("java.lang.Runtime.exec")))
        .check(CLASSES);
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }

  @Test
  void onlyTheEngineBuildsTheStages() {
    for (Class<?> stage :
        List.of(Planner.class, PlanRunner.class, TestExecutor.class, ImplementationRunner.class)) {
      assertThat(CLASSES.get(stage).getConstructorCallsToSelf())
          .as("calls of %s", stage)
          .isNotEmpty()
          .allMatch(call -> call.getOriginOwner().isEquivalentTo(Engine.class));
    }
  }

  @Test
  void onlyTheSettingsParserReadsTheOptions() {
    fields()
        .that()
        .areDeclaredIn("dev.falderal.cli.Options")
        .should(
            ArchCondition.from(
                DescribedPredicate.describe(
                    "be used by no other class",
                    field ->
                        field.getAccessesToSelf().stream()
                            .allMatch(
                                access ->
                                    List.of("Options", "SettingsParser")
                                        .contains(access.getOriginOwner().getSimpleName())))))
        .check(CLASSES);
  }

  @Test
  void onlyTheSourcesAndTheStoredFormatKnowTheKindsOfTest() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..model", "..document", "..scenario", "..source", "..store")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(TestOrigin.Kind.class)
        .check(CLASSES);
  }

  @Test
  void runsAreJudgedAndReportedByTheirOwnExpectations() {
    // --dump and --reduce print tests, and have no run to ask.
    assertThat(CLASSES.get(dev.falderal.model.Test.class).getMethod("content").getCallsOfSelf())
        .map(call -> call.getOriginOwner())
        .filteredOn(
            caller ->
                List.of("run", "exec", "compare", "report", "store", "live")
                    .contains(packageOf(caller)))
        .containsExactlyInAnyOrder(
            CLASSES.get(PlanPrinter.class), CLASSES.get(ReductionPrinter.class));
  }
}
