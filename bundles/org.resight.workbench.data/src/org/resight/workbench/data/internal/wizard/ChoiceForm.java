package org.resight.workbench.data.internal.wizard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.data.Layout;
import org.resight.data.Role;
import org.resight.io.Reading;
import org.resight.workbench.data.internal.sheet.Wording;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Widgets;

/** The wizard's fields. They are made from the layout's roles and from the options' declarations. */
final class ChoiceForm {
  private static final String NONE = "(none)";
  private static final int TYPING_MS = 500;
  private static final Map<String, String> ORDERS =
      Map.of("dmy", "day, month, year", "mdy", "month, day, year", "ymd", "year, month, day");

  private final Draft draft;
  private final IntConsumer changed;
  private final ScrolledComposite scroller;
  private final Composite form;
  private final Map<Role, Combo> columns = new LinkedHashMap<>();
  private List<Object> built = List.of();

  /** Makes the form; {@code changed} is given how many milliseconds to wait before reading again. */
  ChoiceForm(Composite parent, Draft draft, IntConsumer changed) {
    this.draft = draft;
    this.changed = changed;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(false, true).hint(350, 300).applyTo(scroller);
    form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(10, 4)
        .extendedMargins(0, 14, 0, 0)
        .applyTo(form);
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.setContent(form);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
  }

  void refresh() {
    Optional<Draft.Preview> preview = draft.preview();
    List<Object> wanted = preview
        .map(read -> List.<Object>of(
            draft.file(),
            read.sheet(),
            read.layout(),
            read.findings().sheet().headers(),
            units(read)))
        .orElse(List.of(draft.file()));
    if (!wanted.equals(built)) {
      built = wanted;
      Widgets.clear(form);
      columns.clear();
      preview.ifPresent(this::build);
      heading("If the preview looks wrong");
      List.of(ReadingOptions.SEPARATOR, ReadingOptions.DECIMAL, ReadingOptions.ENCODING)
          .forEach(option -> option(option, "automatic"));
      preview.ifPresent(read -> option(
          hasIdentity(read.layout()) ? ReadingOptions.EACH_ROW : ReadingOptions.MARK_GROUPS,
          "automatic"));
      form.layout();
      scroller.setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }
    preview.ifPresent(read -> columns.forEach((role, combo) -> select(
        combo,
        read.findings().source(role).isEmpty()
            ? header(read, role)
            : read.findings().source(role))));
  }

  private static String header(Draft.Preview read, Role role) {
    Reading reading = read.findings().reading();
    return reading.columns().containsKey(role)
        ? reading.headers().get(reading.columns().get(role))
        : NONE;
  }

  /** A value made of several columns, such as "year + month + day", joins the list. */
  private static void select(Combo combo, String item) {
    if (combo.indexOf(item) < 0) {
      combo.add(item);
    }
    combo.select(combo.indexOf(item));
  }

  private List<Option<?>> units(Draft.Preview read) {
    return draft
        .layouts()
        .units(read.layout(), read.findings().reading().columns().keySet());
  }

  private static boolean hasIdentity(Layout layout) {
    return layout.roles().stream().anyMatch(role -> role.type() == Role.Type.IDENTITY);
  }

  private void build(Draft.Preview read) {
    if (read.sheets().size() > 1) {
      select(
          combo(
              "Sheet",
              ReadingOptions.SHEET.help(),
              read.sheets(),
              index -> draft.set(ReadingOptions.SHEET, read.sheets().get(index))),
          read.sheet());
    }
    List<Layout> layouts = draft.layouts().all();
    select(
        combo(
            "Kind of data",
            "What the rows of the file are.",
            layouts.stream().map(ChoiceForm::label).toList(),
            index -> {
              if (index < layouts.size()) {
                draft.setLayout(layouts.get(index));
              }
            }),
        label(read.layout()));
    heading("Which column holds…");
    read.layout().required().forEach(role -> column(read, role));
    if (read.layout().roles().stream().anyMatch(role -> role.type() == Role.Type.TIME)) {
      option(ReadingOptions.DATE_ORDER, "as the dates show");
    }
    if (!units(read).isEmpty()) {
      heading("Units");
      units(read).forEach(option -> option(option, "not stated yet"));
    }
    if (!read.layout().optional().isEmpty()) {
      heading("Optional");
      read.layout().optional().forEach(role -> column(read, role));
    }
    if (hasIdentity(read.layout())) {
      option(ReadingOptions.UNIDENTIFIED, "such as unknown, ?");
    }
  }

  private static String label(Layout layout) {
    String kind = layout.kind().replace('-', ' ');
    return Widgets.words(
        layout.name().contains(kind) ? layout.name() : kind + ": " + layout.name());
  }

  private void column(Draft.Preview read, Role role) {
    List<String> headers = read.findings().sheet().headers();
    columns.put(
        role,
        combo(
            Widgets.words(role.name()),
            Wording.plain(role.help()) + ".",
            Stream.concat(Stream.of(NONE), headers.stream()).toList(),
            index -> {
              if (index <= headers.size()) {
                draft.setColumn(role, index == 0 ? "" : headers.get(index - 1));
              } else {
                draft.forgetColumn(role);
              }
            }));
  }

  private void option(Option<?> option, String unset) {
    String name = Widgets.words(option.name());
    List<String> choices = option.choices();
    if (!choices.isEmpty()) {
      List<String> labels = Stream.concat(
              Stream.of(unset), choices.stream().map(choice -> ORDERS.getOrDefault(choice, choice)))
          .toList();
      combo(
              name,
              option.help(),
              labels,
              index -> draft.set(option, index == 0 ? "" : choices.get(index - 1)))
          .select(choices.indexOf(draft.get(option)) + 1);
      return;
    }
    Text text = field(name, option.help(), () -> new Text(form, SWT.BORDER));
    text.setMessage(unset);
    text.setText(draft.get(option).replace("\n", ", "));
    text.addListener(SWT.Modify, event -> {
      draft.set(
          option,
          option.kind() == Option.Kind.LINES
              ? text.getText().replaceAll("\\s*(,\\s*)+", "\n")
              : text.getText());
      changed.accept(TYPING_MS);
    });
  }

  private Combo combo(String name, String help, List<String> items, IntConsumer chosen) {
    Combo combo = field(name, help, () -> new Combo(form, SWT.READ_ONLY));
    combo.setItems(items.toArray(String[]::new));
    combo.addListener(SWT.Selection, event -> {
      chosen.accept(combo.getSelectionIndex());
      changed.accept(0);
    });
    // Scrolling the form must not change whichever choice passes under the mouse.
    combo.addListener(SWT.MouseVerticalWheel, event -> {
      event.doit = false;
      scroller.setOrigin(0, scroller.getOrigin().y - 12 * event.count);
    });
    return combo;
  }

  private <C extends Control> C field(String name, String help, Supplier<C> make) {
    Label label = new Label(form, SWT.NONE);
    label.setText(Widgets.literal(name));
    label.setToolTipText(help);
    C control = make.get();
    control.setToolTipText(help);
    GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(control);
    return control;
  }

  private void heading(String text) {
    Label label = new Label(form, SWT.NONE);
    label.setText(text);
    label.setFont(Look.bold(0));
    GridDataFactory.swtDefaults().span(2, 1).indent(0, 8).applyTo(label);
  }
}
