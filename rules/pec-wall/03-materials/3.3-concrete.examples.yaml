format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 3.3.1/least met
    given: {concrete: C30, steel: Q420B}
    expect: {3.3.1/least: pass no-caution}
  - name: 3.3.1/least met (2)
    given: {webSteel: Q460C}
    expect: {3.3.1/least: pass caution}
  - name: 3.3.1/least not met
    given: {concrete: C25}
    expect: {3.3.1/least: fail}
  - name: 3.3.1-a strains
    given: {concrete: C60}
    expect: {epsilon_0: 0.00205, epsilon_y: 0.0017233}
  - name: 3.3.1/most met
    given: {concrete: C70}
    expect: {3.3.1/most: pass}
  - name: 3.3.1/most not met
    given: {concrete: C75}
    expect: {3.3.1/most: fail}
  - name: 3.3.2 on the limit
    given: {aggregate: 20}
    expect: {3.3.2: pass 1}
  - name: 3.3.2 not met
    given: {aggregate: 25}
    expect: {3.3.2: fail}
  - name: 3.3.3/kind met
    subject: G1
    expect: {3.3.3/kind: pass}
  - name: 3.3.3/kind not met
    subject: G1
    given: {kind: ordinary}
    expect: {3.3.3/kind: fail}
  - name: 3.3.3/strength met
    subject: P1
    expect: {3.3.3/strength: pass}
  - name: 3.3.3/strength not met
    subject: P1
    given: {G1: {strengthGrade: C35}}
    expect: {3.3.3/strength: fail}
  - name: 3.3.4-a class IV in a narrow recess
    subject: P1
    given: {G1: {materialClass: IV}}
    pin: {b_0: 96 mm, d: 400 mm}
    expect: {allowedClasses: I-III, 3.3.4/class: fail E4}
  - name: 3.3.4-b class II in a shallow panel
    subject: P1
    pin: {b_0: 120 mm, d: 200 mm}
    expect: {allowedClasses: I-III, 3.3.4/class: pass}
  - name: 3.3.4 the widest flange and panel govern
    subject: P1
    given: {wall: W2, W2/web: {endB: {flangeWidth: 260}}, G1: {materialClass: IV}}
    expect: {b_0: 120 mm, d: 396 mm, allowedClasses: IV, 3.3.4/class: pass}
  - name: 3.3.4/class outside scope
    subject: P1
    given: {W1: {thickness: 150, stiffenerWidth: 71}}
    expect: {3.3.4/class: outside-scope}
  - name: 3.3.4 sound self-compacting concrete
    subject: G1
    given: {kind: self-compacting, materialClass: IV, expansive: true}
    expect: {3.3.4/self-compacting: pass, 3.3.4/expansive: pass}
  - name: 3.3.4 unsound self-compacting concrete
    subject: G1
    given: {kind: self-compacting, expansive: false}
    expect: {3.3.4/self-compacting: fail, 3.3.4/expansive: fail}
  - name: 3.3.4 class II on its limits
    subject: G1
    given: {aggregate: 4.75, expansion: 0.1 %, laterExpansion: 0.02 %, strength1d: 20, strength3d: 40, strength28d: 60, chloride: 0.09 %, bleeding: 0, flow: 340, flowAfter30: 310}
    expect: {3.3.4/aggregate: pass 1 E3, 3.3.4/expansion: pass 1, 3.3.4/later-expansion: pass 1, 3.3.4/strength-1d: pass 1,
             3.3.4/strength-3d: pass 1, 3.3.4/strength-28d: pass 1, 3.3.4/chloride: pass 0.9, 3.3.4/bleeding: pass, 3.3.4/flow: pass 1,
             3.3.4/flow-30: pass 1}
  - name: 3.3.4 class III beyond its limits
    subject: G1
    given: {materialClass: III, aggregate: 5, expansion: 3.6 %, laterExpansion: 0.51 %, strength1d: 19, strength3d: 39, strength28d: 59, chloride: 0.1 %, bleeding: 0.5 %, flow: 285, flowAfter30: 255}
    expect: {3.3.4/aggregate: fail, 3.3.4/expansion: fail, 3.3.4/later-expansion: fail, 3.3.4/strength-1d: fail, 3.3.4/strength-3d: fail,
             3.3.4/strength-28d: fail, 3.3.4/chloride: fail, 3.3.4/bleeding: fail, 3.3.4/flow: fail, 3.3.4/flow-30: fail}
  - name: 3.3.4 class I on its limits
    subject: G1
    given: {materialClass: I, coneTime: 35, coneTimeAfter30: 50, strength1d: 15}
    expect: {3.3.4/cone: pass 1, 3.3.4/cone-30: pass 1, 3.3.4/strength-1d: pass 1, 3.3.4/flow: not-applicable}
  - name: 3.3.4 class I too stiff
    subject: G1
    given: {materialClass: I, coneTime: 36, coneTimeAfter30: 51}
    expect: {3.3.4/cone: fail, 3.3.4/cone-30: fail}
  - name: 3.3.4 class IV too fine
    subject: G1
    given: {materialClass: IV, aggregate: 4.75, flow: 650, flowAfter30: 550}
    expect: {3.3.4/aggregate: fail, 3.3.4/flow: pass 1, 3.3.4/flow-30: pass 1}
  - name: 3.3.4 winter work on the limits
    subject: G1
    given: {winterWork: true, specifiedTemperature: -10, lowestTemperature: -15, frostRatio7: 12 %, frostRatio28: 80 %, frostRatio56: 90 %}
    expect: {3.3.4/frost-7: pass 1, 3.3.4/frost-28: pass 1, 3.3.4/frost-56: pass 1, 3.3.4/temperature: pass 1}
  - name: 3.3.4 winter work beyond the limits
    subject: G1
    given: {winterWork: true, specifiedTemperature: -5, lowestTemperature: -11, frostRatio7: 19 %, frostRatio28: 79 %, frostRatio56: 89 %}
    expect: {3.3.4/frost-7: fail, 3.3.4/frost-28: fail, 3.3.4/frost-56: fail, 3.3.4/temperature: fail}
  - name: 3.3.3 a grade that the strength at 28 days falls short of
    subject: P1
    given: {G1: {strengthGrade: C70, strength28d: 62}, W1: {concrete: C60}}
    expect: {3.3.3/strength: fail caution, 7.1.5/splice-infill: fail repeated, 7.2.2/infill: fail repeated}
  - name: 3.3.4 frost makes it winter work
    subject: G1
    given: {winterWork: false, specifiedTemperature: -5, lowestTemperature: -3, frostRatio7: 15 %}
    expect: {3.3.4/frost-7: fail caution}
  - name: 3.3.4 no frost
    subject: G1
    given: {lowestTemperature: 3}
    expect: {3.3.4/frost-7: not-applicable}
