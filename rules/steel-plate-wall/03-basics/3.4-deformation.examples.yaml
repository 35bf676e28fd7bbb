format: 1
from: example-design.yaml
subject: building
examples:
  - name: 3.4.1-a residential composite-wall building, wind, exactly on the limit
    subject: F1
    given: {windDrift: 0.0025}
    expect: {theta_w_limit: 1/400, 3.4.1/wind: pass 1}
  - name: 3.4.1 drift under wind, not met
    subject: F1
    given: {windDrift: 1/290, building: {occupancy: office}}
    expect: {3.4.1/wind: fail 1.03448}
  - name: 3.4.1 drift under the frequent earthquake, met
    subject: F1
    given: {seismicDrift: 1/300}
    expect: {3.4.1/earthquake: pass 1}
  - name: 3.4.1 drift under the frequent earthquake, not met
    subject: F1
    given: {seismicDrift: 1/240, building: {system: frame-plate-wall}}
    expect: {3.4.1/earthquake: fail 1.04167}
  - name: 3.4.1 3.4.1/period, left to the reviewer
    given: {height: 16, periodX: 2.02, periodY: 1}
    expect: {3.4.1/period: manual}
  - name: 3.4.1 3.4.1/period, does not apply
    given: {height: 16, periodX: 2, periodY: 1}
    expect: {3.4.1/period: not-applicable}
  - name: 3.4.2 required elasto-plastic analysis, met
    given: {height: 151, analysis: {nonlinearMethod: pushover}}
    expect: {3.4.2/required: pass}
  - name: 3.4.2 required elasto-plastic analysis, not met
    given: {category: A, analysis: {nonlinearMethod: none}}
    expect: {3.4.2/required: fail}
  - name: 3.4.2 required elasto-plastic analysis, does not apply
    given: {height: 150}
    expect: {3.4.2/required: not-applicable}
  - name: 3.4.2 advised elasto-plastic analysis, met
    given: {height: 101, irregularElevation: true, siteClass: II, analysis: {nonlinearMethod: pushover}}
    expect: {3.4.2/advised: pass}
  - name: 3.4.2 advised elasto-plastic analysis, not met
    given: {category: B, intensity: 8(0.20g), siteClass: II, analysis: {nonlinearMethod: none}}
    expect: {3.4.2/advised: fail}
  - name: 3.4.2 advised elasto-plastic analysis, not met (2)
    given: {category: B, siteClass: III, analysis: {nonlinearMethod: none}}
    expect: {3.4.2/advised: fail}
  - name: 3.4.2 advised elasto-plastic analysis, does not apply
    given: {height: 100, irregularElevation: true, siteClass: IV}
    expect: {3.4.2/advised: not-applicable}
  - name: 3.4.3 drift under the rare earthquake, met
    subject: F1
    given: {rareDrift: 1/70}
    expect: {3.4.3: pass 1}
  - name: 3.4.3 drift under the rare earthquake, not met
    subject: F1
    given: {rareDrift: 1/49, building: {system: frame-plate-wall}}
    expect: {3.4.3: fail 1.02041}
  - name: 3.4.3 drift under the rare earthquake, lacks data
    subject: F1
    given: {building: {analysis: {nonlinearMethod: pushover}}}
    expect: {3.4.3: needs-data}
  - name: 3.4.4 vertical frequency of the floors (JGJ 99), on the limit
    given: {floorFrequency: 3}
    expect: {3.4.4/floor-frequency: pass 1}
  - name: 3.4.4 vertical frequency of the floors (JGJ 99), beyond the limit
    given: {floorFrequency: 2.94}
    expect: {3.4.4/floor-frequency: fail}
  - name: 3.4.4 vertical acceleration of the floors (JGJ 99), on the limit
    given: {floorFrequency: 5, floorAcceleration: 0.05}
    expect: {3.4.4/floor-acceleration: pass 1}
  - name: 3.4.4 vertical acceleration of the floors (JGJ 99), beyond the limit
    given: {floorFrequency: 5, floorAcceleration: 0.051}
    expect: {3.4.4/floor-acceleration: fail}
  - name: 3.4.4 vertical acceleration of the floors (JGJ 99), met
    given: {floorFrequency: 1.5, floorAcceleration: 0.07}
    expect: {3.4.4/floor-acceleration: pass 1}
  - name: 3.4.4 wind acceleration at the top (JGJ 99), on the limit
    given: {height: 150, topAcceleration: 0.2}
    expect: {3.4.4/wind: pass 1}
  - name: 3.4.4 wind acceleration at the top (JGJ 99), beyond the limit
    given: {height: 150, topAcceleration: 0.204}
    expect: {3.4.4/wind: fail}
  - name: 3.4.2 a weak storey outweighs a statement of regularity
    subject: building
    given: {height: 120, siteClass: II, irregularElevation: false, analysis: {nonlinearMethod: none}, F1: {shearCapacityRatio: 0.7}}
    expect: {3.4.2/advised: fail caution}
