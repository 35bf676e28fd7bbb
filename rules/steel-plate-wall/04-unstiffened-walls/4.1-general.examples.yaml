format: 1
from: example-design.yaml
subject: U1
examples:
  - name: 4.1.2 unstiffened wall is relieved of vertical load, met
    given: {carriesVerticalLoad: false}
    expect: {4.1.2/vertical-load: pass}
  - name: 4.1.2 unstiffened wall is relieved of vertical load, not met
    given: {carriesVerticalLoad: true}
    expect: {4.1.2/vertical-load: fail}
  - name: 4.1.2 unstiffened wall is relieved of vertical load, not met (2)
    given: {N: 500}
    expect: {4.1.2/vertical-load: fail}
  - name: 4.1.2 unstiffened wall is relieved of vertical load, not met (3)
    given: {Mx: 500}
    expect: {4.1.2/vertical-load: fail}
  - name: 4.1.2 vertical resistance of an unstiffened wall, no finding
    expect: {4.1.2/bearing: none}
  - name: 4.1.2 vertical resistance of an unstiffened wall, outside the standard
    given: {carriesVerticalLoad: true}
    expect: {4.1.2/bearing: outside-scope}
  - name: 4.1.2 tall wall is divided by a horizontal stiffener, met
    given: {clearHeight: 4850, horizontalStiffeners: {count: 1}}
    expect: {4.1.2/divided: pass 1}
  - name: 4.1.2 tall wall is divided by a horizontal stiffener, not met
    given: {clearHeight: 4850}
    expect: {4.1.2/divided: fail}
  - name: 4.1.2 tall wall is divided by a horizontal stiffener, does not apply
    given: {clearHeight: 4800}
    expect: {4.1.2/divided: not-applicable}
  - name: 4.1.3 least plate thickness, on the limit
    given: {plateThickness: 3}
    expect: {4.1.3: pass 1}
  - name: 4.1.3 least plate thickness, beyond the limit
    given: {plateThickness: 2.94}
    expect: {4.1.3: fail}
  - name: 4.1.4 wall in shear alone has horizontal folds, met
    subject: C1
    expect: {4.1.4/shear-only: pass}
  - name: 4.1.4 wall in shear alone has horizontal folds, not met
    subject: C1
    given: {folds: vertical}
    expect: {4.1.4/shear-only: fail}
  - name: 4.1.4 wall with vertical load or moment has vertical folds, met
    subject: C1
    given: {folds: vertical, carriesVerticalLoad: true}
    expect: {4.1.4/bearing: pass}
  - name: 4.1.4 wall with vertical load or moment has vertical folds, not met
    subject: C1
    given: {N: 100}
    expect: {4.1.4/bearing: fail}
  - name: 4.1.4 face load spans along the folds only, met
    subject: C1
    given: {loadedOnFace: true, spansAlongFolds: true}
    expect: {4.1.4/face-load: pass}
  - name: 4.1.4 face load spans along the folds only, not met
    subject: C1
    given: {loadedOnFace: true, spansAlongFolds: false}
    expect: {4.1.4/face-load: fail}
  - name: 4.1.5-a flat plate exactly on the slenderness limit
    given: {clearHeight: 3000 mm, plateThickness: 5 mm}
    expect: {lambda: 600, 4.1.5-1: pass 1}
  - name: 4.1.5 relative slenderness, not met
    given: {plateThickness: 6, steel: Q355B}
    expect: {4.1.5-1: fail 1.02423}
  # A hundredth of f on 3600 x 4 mm is 30.96 kN, or 18.58 kN*m.
  - name: 4.1.4 a residue of axial force
    subject: C1
    given: {N: -30.9, Mx: 0}
    expect: {4.1.4/shear-only: pass R13, 4.1.4/bearing: not-applicable}
  - name: 4.1.4 more than a residue, whatever is declared
    subject: C1
    given: {N: -31, Mx: 0}
    expect: {4.1.4/bearing: fail caution}
  - name: 4.1.4 a residue of moment
    subject: C1
    given: {Mx: 18.5}
    expect: {bears_load: false}
  - name: 4.1.4 more than a residue of moment
    subject: C1
    given: {Mx: 18.6}
    expect: {bears_load: true}
  - name: 4.1.2 the forces show a load that the design denies
    subject: U1
    given: {N: 1500}
    expect: {4.1.2/bearing: outside-scope}
