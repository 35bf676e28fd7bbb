format: 1
from: ../example-design.yaml
given: {system: mixed, 1: {shearX: 6000, shearY: 6000}}
examples:
  - name: 4.4.1 on the limits
    given: {height: 100 m}
    expect: {4.4.1/intensity: pass, 4.4.1/height: pass 1, 4.4.2: manual, 4.4.5: manual, 4.4.7: manual, 4.4.6/described: needs-data, grade_wall: 3}
  - name: 4.4.1 beyond them
    given: {height: 101 m}
    expect: {4.4.1/height: fail should}
  - name: 4.4.1 at a higher intensity the standard has no such system
    given: {height: 96 m, intensity: 7(0.15g)}
    expect: {4.4.1/intensity: outside-scope, 4.4.1/height: outside-scope}
  - name: 4.4.3 a stair head of concrete walls alone
    given: {height: 28.7 m, 3: {height: 22900}, 4: {shearX: 200, bundleShearX: 0}}
    expect: {4: {4.4.3/x: not-applicable}}
  - name: 4.4.3-a a quarter of the storey's shear but not of the base shear
    subject: 4
    given: {shearX: 2400, bundleShearX: 900, shearY: 2400, bundleShearY: 900}
    expect: {4.4.3/x: outside-scope E8 caution, 4.4.3/y: outside-scope caution}
  - name: 4.4.3-b a quarter of the base shear
    subject: 2
    given: {shearX: 5600, bundleShearX: 1500, shearY: 5600, bundleShearY: 1500}
    expect: {4.4.3/x: pass 1 no-caution, 4.4.3/y: pass 1 no-caution}
  - name: 4.4.3 a quarter of neither
    subject: 2
    given: {shearX: 5600, bundleShearX: 1300, shearY: 5600, bundleShearY: 1200}
    expect: {4.4.3/x: fail 1.0769, 4.4.3/y: fail 1.1667}
  - name: 4.4.4-a 4.2 mm in 2.9 m
    subject: 1
    given: {seismicDrift: 4.2/2900, windDrift: 1/800}
    expect: {4.4.4/frequent: fail 1.1586, 4.4.4/wind: pass 1}
  - name: 4.4.4 the other way round
    subject: 1
    given: {seismicDrift: 1/900, windDrift: 1/700}
    expect: {4.4.4/frequent: pass, 4.4.4/wind: fail}
  - name: 4.4.6 three joints
    given:
      J1: {type: concrete-joint, storey: 1, rigid: true, embeddedSteel: true}
      J2: {type: concrete-joint, storey: 1, rigid: true, embeddedSteel: false}
      J3: {type: concrete-joint, storey: 1, rigid: false}
    expect: {J1: {4.4.6/rigid: pass, 4.4.6/embedded: pass}, J2: {4.4.6/embedded: fail}, J3: {4.4.6/rigid: fail, 4.4.6/embedded: not-applicable}}
