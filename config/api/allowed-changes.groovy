// japicmp runs this on its findings, to drop the changes that docs/java.md allows. Its own settings
// can allow a kind of change only for all types at once. Every rule looks at the released class
// alone, so that no later edit can take back a promise.
import japicmp.model.JApiChangeStatus

def constructedByUsers = ['stepsim.model.Plan', 'stepsim.model.Plan$Assignment']
def implementedOnlyByStepsim = ['stepsim.scheduler.Offer']
def wasInternal = { member -> member.present && member.get().hasAnnotation('stepsim.support.Internal') }

// A type that the release did not have cannot break a program that was written against the release.
jApiClasses.removeIf { !it.oldClass.present }

for (type in jApiClasses) {
  def released = type.oldClass.get()

  // A record that gains a component loses its old constructor.
  if (released.classFile2.superclass == 'java.lang.Record' && released.name !in constructedByUsers) {
    type.constructors.clear()
  }

  // A new abstract method breaks only a program that implements the type.
  if (released.name in implementedOnlyByStepsim || released.getAttribute('PermittedSubclasses') != null) {
    type.methods.removeIf { it.changeStatus == JApiChangeStatus.NEW }
  }

  type.constructors.removeIf { wasInternal(it.oldConstructor) }
  type.methods.removeIf { wasInternal(it.oldMethod) }
  type.fields.removeIf { wasInternal(it.oldFieldOptional) }
}
return jApiClasses
