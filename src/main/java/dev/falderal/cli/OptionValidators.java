package dev.falderal.cli;

import com.beust.jcommander.IParameterValidator;
import java.io.File;

/** Checks the values of options. JCommander can only create a validator that is public. */
final class OptionValidators {
  private OptionValidators() {}

  public static final class IsRegex implements IParameterValidator {
    @Override
    public void validate(String name, String value) {
      OptionConverters.regex(name, CanonicalArguments.unescape(value));
    }
  }

  public static final class Exists implements IParameterValidator {
    @Override
    public void validate(String name, String value) {
      String path = CanonicalArguments.unescape(value);
      if (!new File(path).exists()) {
        throw OptionConverters.wrong(name, "a file or folder that exists", path);
      }
    }
  }

  public static final class IsJasmine implements IParameterValidator {
    @Override
    public void validate(String name, String value) {
      if (!value.equals("jasmine")) {
        throw OptionConverters.wrong(name, "jasmine", CanonicalArguments.unescape(value));
      }
    }
  }
}
