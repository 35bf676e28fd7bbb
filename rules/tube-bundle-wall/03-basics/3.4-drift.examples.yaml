format: 1
from: ../example-design.yaml
subject: 1
examples:
  - name: 3.4.1-a 7.5 mm in 3 m
    given: {height: 3000, windDrift: 7.5/3000}
    expect: {3.4.1: pass 1}
  - name: 3.4.1 too much
    given: {windDrift: 1/380}
    expect: {3.4.1: fail 1.0526 should}
  - name: 3.4.1 a basement
    given: {basement: true}
    expect: {3.4.1: not-applicable, 3.4.2/frequent: not-applicable}
  - name: 3.4.2 on both limits
    given: {seismicDrift: 1/350, rareDrift: 1/70}
    expect: {3.4.2/frequent: pass 1, 3.4.2/rare: pass 1}
  - name: 3.4.2 beyond both
    given: {seismicDrift: 1/340, rareDrift: 1/65}
    expect: {3.4.2/frequent: fail, 3.4.2/rare: fail}
  - name: 3.4.2 no elastoplastic analysis
    given: {building: {analysis: {nonlinearMethod: none}}}
    expect: {3.4.2/rare: not-applicable, building: {3.4.2/rare-omitted: manual}}
  - name: 3.4.2 a mixed structure
    given: {building: {system: mixed}, rareDrift: 1/100, 2: {rareDrift: 1/95}, 3: {rareDrift: 1/69}}
    expect: {3.4.2/rare: pass, 3.4.1: not-applicable, 3.4.2/frequent: not-applicable, 2: {3.4.2/rare: outside-scope E9}, 3: {3.4.2/rare: fail}}
  - name: 3.4.3 comfortable flats
    subject: building
    given: {occupancy: residential, height: 150 m, topAcceleration: 0.2, floorFrequency: 3, floorAcceleration: 0.06}
    expect: {3.4.3/wind: pass 1, 3.4.3/floor-frequency: pass 1 caution, 3.4.3/floor-acceleration: pass 1}
  - name: 3.4.3 a lively office
    subject: building
    given: {occupancy: office, height: 160 m, topAcceleration: 0.3, floorFrequency: 1.5, floorAcceleration: 0.08}
    expect: {3.4.3/wind: fail 1.0714, 3.4.3/floor-frequency: fail 2, 3.4.3/floor-acceleration: fail 1.1429}
  - name: 3.4.3 a stiff floor in a lower building
    subject: building
    given: {occupancy: mall, floorFrequency: 8, floorAcceleration: 0.15}
    expect: {3.4.3/wind: not-applicable, 3.4.3/floor-acceleration: pass 1}
  - name: 3.4.3-other a use that JGJ 99 does not list, within the limits for flats
    subject: building
    given: {building: {occupancy: other, height: 150 m, floorFrequency: 4, floorAcceleration: 0.05, topAcceleration: 0.2}}
    expect: {3.4.3/floor-frequency: pass 0.75, 3.4.3/floor-acceleration: pass 1, 3.4.3/wind: pass 1}
  - name: 3.4.3 between the strictest limit and the laxest
    like: 3.4.3-other
    given: {floorAcceleration: 0.15, topAcceleration: 0.28}
    expect: {3.4.3/floor-acceleration: outside-scope, 3.4.3/wind: outside-scope}
  - name: 3.4.3 beyond the laxest
    like: 3.4.3-other
    given: {floorAcceleration: 0.18, topAcceleration: 0.35}
    expect: {3.4.3/floor-acceleration: fail 1.2, 3.4.3/wind: fail 1.25}
