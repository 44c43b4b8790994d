import com.ibm.icu.text.MessagePattern;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.text.ChoiceFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** Answers one question a line: a library, a text and argument types, between tabs. Texts are UTF-16 in hexadecimal. */
public class Oracle {
  public static void main(String[] options) throws Exception {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    PrintWriter out = new PrintWriter(System.out);
    for (String line; (line = in.readLine()) != null; ) {
      String[] fields = line.split("\t", -1);
      try {
        out.println("result\t" + encode(answer(fields[0], decode(fields[1]), fields[2])));
      } catch (RuntimeException thrown) {
        out.println("throws\t" + encode(thrown.getClass().getSimpleName()));
      }
    }
    out.flush();
  }

  static String answer(String library, String text, String types) {
    if (library.equals("format")) return String.format(Locale.ROOT, text, arguments(types));
    return library.equals("icu") ? icuOutline(text) : shownArguments(text);
  }

  /** Each value differs from the others, so the output shows which one landed where. */
  static Object[] arguments(String types) {
    Object[] values = new Object[types.length()];
    for (int at = 0; at < values.length; at++) {
      char type = types.charAt(at);
      if (type == 'i') values[at] = 1000 + at;
      else if (type == 'f') values[at] = at + 1.5;
      else if (type == 'c') values[at] = (char) ('k' + at);
      else if (type == 't') values[at] = new Date((at + 1) * 40_271_234_567L);
      else values[at] = (char) ('k' + at) + "-text";
    }
    return values;
  }

  /** The arguments, selectors and number signs of an ICU message, each with its offset. */
  static String icuOutline(String text) {
    MessagePattern pattern = new MessagePattern(text);
    List<String> outline = new ArrayList<>();
    try {
      new com.ibm.icu.text.MessageFormat(text, Locale.ROOT);
    } catch (IllegalArgumentException thrown) {
      if (thrown.getMessage().startsWith("Unknown format type")) throw thrown;
      outline.add("bad style");
    }
    for (int at = 0; at < pattern.countParts(); at++) {
      MessagePattern.Part part = pattern.getPart(at);
      if (part.getType() == MessagePattern.Part.Type.ARG_START)
        outline.add(part.getIndex() + " {" + pattern.getSubstring(pattern.getPart(at + 1)));
      else if (part.getType() == MessagePattern.Part.Type.ARG_SELECTOR
          || part.getType() == MessagePattern.Part.Type.REPLACE_NUMBER)
        outline.add(part.getIndex() + " " + pattern.getSubstring(part));
    }
    return String.join("\n", outline);
  }

  /** The arguments that a java.text.MessageFormat pattern uses, in any branch of its choices, then its plain text. */
  static String shownArguments(String text) {
    TreeSet<Integer> used = new TreeSet<>();
    String literal = collect(text, used);
    return used.toString().replace(" ", "") + "\n" + literal;
  }

  static String collect(String text, TreeSet<Integer> used) {
    MessageFormat message = new MessageFormat(text, Locale.ROOT);
    Format[] formats = message.getFormats();
    for (Format format : formats) {
      if (!(format instanceof ChoiceFormat)) continue;
      Object[] branches = ((ChoiceFormat) format).getFormats();
      if (branches.length == 0) format.format(0);
      for (Object branch : branches) if (((String) branch).contains("{")) collect((String) branch, used);
    }
    int count = message.getFormatsByArgumentIndex().length;
    for (int at = 0; at < formats.length; at++) message.setFormat(at, new ChoiceFormat("0#x"));
    Format[] byArgument = message.getFormatsByArgumentIndex();
    for (int index = 0; index < count; index++) if (byArgument[index] != null) used.add(index);
    return message.format(Collections.nCopies(count, 0).toArray());
  }

  static String decode(String hex) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < hex.length(); at += 4) text.append((char) Integer.parseInt(hex.substring(at, at + 4), 16));
    return text.toString();
  }

  static String encode(String text) {
    StringBuilder hex = new StringBuilder();
    for (char unit : text.toCharArray()) hex.append(Integer.toHexString(0x10000 + unit).substring(1));
    return hex.toString();
  }
}
