import java.util.List;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtConstructor;
import javassist.CtNewMethod;

/** Changes the compiled classes in a folder, for .ci/api-guard. Usage: allowed|forbidden FOLDER */
public class ChangeApi {
  private static final ClassPool CLASSES = new ClassPool(true);

  public static void main(String[] args) throws Exception {
    CLASSES.insertClassPath(args[1]);
    for (CtClass changed : args[0].equals("allowed") ? allowed() : forbidden()) {
      changed.writeFile(args[1]);
    }
  }

  private static List<CtClass> allowed() throws Exception {
    return List.of(
        withComponent("study.RunResult"),
        withComponent("model.Fleet$Group"),
        withAbstractMethod("scheduler.Offer"),
        withAbstractMethod("model.Supply"),
        withMethod("model.Supply$Listed"),
        withMethod("model.Supply$PerHour"),
        withMethod("model.Supply$PerShift"),
        withMethod("model.Supply$Saturate"));
  }

  private static List<CtClass> forbidden() throws Exception {
    return List.of(
        withoutMethod("api.Answer", "passed"),
        withoutMethod("scheduler.Objective", "rank"),
        withoutMethod("study.RunResult", "fleet"),
        withAbstractMethod("scheduler.DispatchRule"),
        withoutConstructor("input.InputException", "(Ljava/lang/String;Ljava/lang/String;)V"),
        withoutConstructor("scheduler.InvalidPlanException", "(Ljava/lang/String;)V"),
        withoutConstructor("model.Plan", "(Ljava/util/List;)V"),
        withComponent("model.Plan$Assignment"));
  }

  private static CtClass withComponent(String name) throws Exception {
    CtClass type = withMethod(name);
    for (CtConstructor constructor : type.getDeclaredConstructors()) {
      constructor.addParameter(CtClass.intType);
    }
    return type;
  }

  private static CtClass withMethod(String name) throws Exception {
    CtClass type = CLASSES.get("stepsim." + name);
    type.addMethod(CtNewMethod.make("public int gained() { return 0; }", type));
    return type;
  }

  private static CtClass withAbstractMethod(String name) throws Exception {
    CtClass type = CLASSES.get("stepsim." + name);
    type.addMethod(CtNewMethod.abstractMethod(CtClass.intType, "gained", null, null, type));
    return type;
  }

  private static CtClass withoutMethod(String name, String method) throws Exception {
    CtClass type = CLASSES.get("stepsim." + name);
    type.removeMethod(type.getDeclaredMethod(method));
    return type;
  }

  private static CtClass withoutConstructor(String name, String descriptor) throws Exception {
    CtClass type = CLASSES.get("stepsim." + name);
    type.removeConstructor(type.getConstructor(descriptor));
    return type;
  }
}
