format: 1
from: ../example-design.yaml
subject: building
given: {isolatedOrDamped: false, analysis: {nonlinearMethod: none}}
examples:
  - name: 5.5.2 a low building
    expect: {5.5.2/required: not-applicable, 5.5.2/advised: not-applicable, 5.5.3: not-applicable}
  - name: 5.5.2 over 150 m
    given: {height: 151}
    expect: {5.5.2/required: fail shall, 5.5.2/advised: not-applicable}
  - name: 5.5.2 a tall steel building of 150 m
    given: {height: 150}
    expect: {5.5.2/required: not-applicable, 5.5.2/advised: fail should}
  - name: 5.5.2/1 the storeys prove more than 150 m
    given: {1: {height: 50000}, 2: {height: 50000}, 3: {height: 50000}, 4: {height: 40000}}
    expect: {H_low: 152 m, 5.5.2/required: fail}
  - name: 5.5.2 the storeys leave it open
    like: 5.5.2/1
    given: {4: {height: 10000}}
    expect: {5.5.2/required: needs-data building.height}
  - name: 5.5.2 category A
    given: {category: A}
    expect: {5.5.2/required: fail}
  - name: 5.5.2 category B at 9
    given: {category: B, intensity: 9}
    expect: {5.5.2/required: fail}
  - name: 5.5.2 dampers
    given: {isolatedOrDamped: true}
    expect: {5.5.2/required: fail}
  - name: 5.5.2 category B at 8
    given: {category: B, intensity: 8(0.20g)}
    expect: {5.5.2/required: not-applicable, 5.5.2/advised: fail}
  - name: 5.5.2 category B at 7 on a soft site
    given: {category: B, siteClass: III}
    expect: {5.5.2/advised: fail, H_history: 100 m}
  - name: 5.5.2 category B at 7 on a firm site
    given: {category: B, siteClass: II}
    expect: {5.5.2/advised: not-applicable}
  - name: 5.5.2/2 a high and irregular composite building
    given: {structureMaterial: composite, height: 101, irregularElevation: true}
    expect: {5.5.2/advised: fail}
  - name: 5.5.2 the same at 6
    like: 5.5.2/2
    given: {intensity: 6}
    expect: {5.5.2/advised: not-applicable}
  - name: 5.5.2 the height at 8 on a soft site
    given: {intensity: 8(0.20g), siteClass: IV}
    expect: {H_history: 80 m}
  - name: 5.5.2 the height at 9
    given: {intensity: 9}
    expect: {H_history: 60 m}
  - name: 5.5.2 housing of 28 m is not tall
    given: {height: 28, occupancy: residential}
    expect: {tall_building: false}
  - name: 5.5.2 housing over 28 m is
    given: {height: 28.1, occupancy: residential}
    expect: {tall_building: true}
  - name: 5.5.2 and so is an office over 24 m
    given: {height: 24.1, occupancy: office}
    expect: {tall_building: true}
  - name: 5.5.2 and ten storeys
    given: {height: 27, occupancy: residential, 1: {height: 2700}, 2: {height: 2700}, 3: {height: 2700}, 4: {height: 2700},
      5: {type: storey, height: 2700}, 6: {type: storey, height: 2700}, 7: {type: storey, height: 2700},
      8: {type: storey, height: 2700}, 9: {type: storey, height: 2700}, 10: {type: storey, height: 2700}}
    expect: {tall_building: true}
  - name: 5.5.2 analysed in space
    given: {category: null, analysis: {nonlinearMethod: pushover, spatialModel: true}}
    expect: {5.5.2/required: pass, 5.5.2/advised: pass, 5.5.3: pass}
  - name: 5.5.3 a plane model of an irregular building
    given: {irregularPlan: true, analysis: {nonlinearMethod: pushover, spatialModel: false}}
    expect: {5.5.3: fail}
