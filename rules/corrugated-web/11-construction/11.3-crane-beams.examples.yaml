format: 1
from: example-design.yaml
subject: M1
examples:
  - name: 11.3.2 site-splice is met
    subject: G1
    given: {siteSplice: friction-grip}
    expect: {11.3.2/site-splice: pass}
  - name: 11.3.2 site-splice is not met
    subject: G1
    given: {siteSplice: other}
    expect: {11.3.2/site-splice: fail}
  - name: 11.3.2 flange-splice is met
    subject: G1
    given: {flangeSplice: penetration-with-tabs}
    expect: {11.3.2/flange-splice: pass}
  - name: 11.3.2 flange-splice is not met
    subject: G1
    given: {flangeSplice: other}
    expect: {11.3.2/flange-splice: fail}
  - name: 11.3.2 ground is met
    subject: G1
    given: {flangeSplice: penetration-with-tabs, tabsGroundFlush: true}
    expect: {11.3.2/ground: pass}
  - name: 11.3.2 ground is not met
    subject: G1
    given: {flangeSplice: penetration-with-tabs, tabsGroundFlush: false}
    expect: {11.3.2/ground: fail}
  - name: 11.3.3 is met
    subject: G1
    given: {webButtSplice: false}
    expect: {11.3.3: pass}
  - name: 11.3.3 is not met
    subject: G1
    given: {webButtSplice: true}
    expect: {11.3.3: fail}
  - name: 11.3.4 is met
    subject: G1
    expect: {11.3.4: pass}
  - name: 11.3.4 is not met
    subject: G1
    given: {webWeld: single-sided, section: box}
    expect: {11.3.4: fail caution}
  - name: 11.3.5 crane-gauge is met
    given: {item: crane-gauge, deviations: [-10, 10]}
    expect: {11.3.5/crane-gauge: pass 1}
  - name: 11.3.5 crane-gauge is not met
    given: {item: crane-gauge, deviations: [10.4]}
    expect: {11.3.5/crane-gauge: fail}
  - name: 11.3.5 crane-gauge is not met (2)
    given: {item: crane-gauge, deviations: [-10.4]}
    expect: {11.3.5/crane-gauge: fail}
  - name: 11.3.5 crane-straightness is met
    given: {item: crane-straightness, deviations: [-3, 3]}
    expect: {11.3.5/crane-straightness: pass 1}
  - name: 11.3.5 crane-straightness is not met
    given: {item: crane-straightness, deviations: [3.12]}
    expect: {11.3.5/crane-straightness: fail}
  - name: 11.3.5 crane-straightness is not met (2)
    given: {item: crane-straightness, deviations: [-3.12]}
    expect: {11.3.5/crane-straightness: fail}
  - name: 11.3.5 crane-vertical is met
    given: {item: crane-vertical, length: 7500, deviations: [-5, 5]}
    expect: {11.3.5/crane-vertical: pass 1}
  - name: 11.3.5 crane-vertical is not met
    given: {item: crane-vertical, length: 7500, deviations: [5.2]}
    expect: {11.3.5/crane-vertical: fail}
  - name: 11.3.5 crane-vertical is not met (2)
    given: {item: crane-vertical, length: 7500, deviations: [-5.2]}
    expect: {11.3.5/crane-vertical: fail}
  - name: 11.3.5 crane-vertical is met (2)
    given: {item: crane-vertical, length: 18000, deviations: [-10, 10]}
    expect: {11.3.5/crane-vertical: pass 1}
  - name: 11.3.5 crane-vertical is not met (3)
    given: {item: crane-vertical, length: 18000, deviations: [10.4]}
    expect: {11.3.5/crane-vertical: fail}
  - name: 11.3.5 crane-vertical is not met (4)
    given: {item: crane-vertical, length: 18000, deviations: [-10.4]}
    expect: {11.3.5/crane-vertical: fail}
  - name: 11.3.5 crane-support-levels is met
    given: {item: crane-support-levels, deviations: [-10, 10]}
    expect: {11.3.5/crane-support-levels: pass 1}
  - name: 11.3.5 crane-support-levels is not met
    given: {item: crane-support-levels, deviations: [10.4]}
    expect: {11.3.5/crane-support-levels: fail}
  - name: 11.3.5 crane-support-levels is not met (2)
    given: {item: crane-support-levels, deviations: [-10.4]}
    expect: {11.3.5/crane-support-levels: fail}
  - name: 11.3.5 crane-levels is met
    given: {item: crane-levels, deviations: [-15, 15]}
    expect: {11.3.5/crane-levels: pass 1}
  - name: 11.3.5 crane-levels is not met
    given: {item: crane-levels, deviations: [15.6]}
    expect: {11.3.5/crane-levels: fail}
  - name: 11.3.5 crane-levels is not met (2)
    given: {item: crane-levels, deviations: [-15.6]}
    expect: {11.3.5/crane-levels: fail}
  - name: 11.3.5 crane-soffit-levels is met
    given: {item: crane-soffit-levels, deviations: [-10, 10]}
    expect: {11.3.5/crane-soffit-levels: pass 1}
  - name: 11.3.5 crane-soffit-levels is not met
    given: {item: crane-soffit-levels, deviations: [10.4]}
    expect: {11.3.5/crane-soffit-levels: fail}
  - name: 11.3.5 crane-soffit-levels is not met (2)
    given: {item: crane-soffit-levels, deviations: [-10.4]}
    expect: {11.3.5/crane-soffit-levels: fail}
  - name: 11.3.5 crane-step is met
    given: {item: crane-step, deviations: [-1, 1]}
    expect: {11.3.5/crane-step: pass 1}
  - name: 11.3.5 crane-step is not met
    given: {item: crane-step, deviations: [1.04]}
    expect: {11.3.5/crane-step: fail}
  - name: 11.3.5 crane-step is not met (2)
    given: {item: crane-step, deviations: [-1.04]}
    expect: {11.3.5/crane-step: fail}
  - name: 11.3.5-a erection tolerances of crane beams
    given: {length: 7500 mm, deviations: [6 mm], item: crane-vertical}
    expect: {11.3.5/crane-vertical: fail 1.2}
