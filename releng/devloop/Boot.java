import org.eclipse.core.runtime.adaptor.EclipseStarter;

/** Starts Equinox and hands the arguments to the application untouched. */
public final class Boot {
  private Boot() {}

  public static void main(String[] arguments) throws Exception {
    EclipseStarter.startup(new String[0], null);
    Object status = 1;
    try {
      status = EclipseStarter.run(arguments);
    } catch (Exception | Error e) {
      e.printStackTrace();
    }
    EclipseStarter.shutdown();
    System.exit(status instanceof Integer code ? code : 0);
  }
}
