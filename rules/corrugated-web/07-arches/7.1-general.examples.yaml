format: 1
from: example-design.yaml
subject: A1
examples:
  - name: 7.1.3 stability is met
    given: {stabilityAnalysis: first-order}
    expect: {7.1.3/stability: pass}
  - name: 7.1.3 stability is not met
    given: {stabilityAnalysis: second-order}
    expect: {7.1.3/stability: fail}
  - name: 7.1.3 strength is met
    given: {span: 60000, strengthAnalysis: second-order}
    expect: {7.1.3/strength: pass}
  - name: 7.1.3 strength is not met
    given: {span: 60000, strengthAnalysis: first-order}
    expect: {7.1.3/strength: fail}
  - name: 7.1.4 is met
    given: {axis: parabolic}
    expect: {7.1.4: pass}
  - name: 7.1.4 is not met
    given: {axis: other}
    expect: {7.1.4: fail}
  - name: 7.1.6 restraint is met
    given: {laterallyRestrained: true}
    expect: {7.1.6/restraint: pass}
  - name: 7.1.6 restraint is not met
    given: {laterallyRestrained: false}
    expect: {7.1.6/restraint: fail}
  - name: 7.1.6 stability has no answer
    given: {laterallyRestrained: false}
    expect: {7.1.6/stability: outside-scope}
  - name: 7.1.7 vertical is met
    given: {verticalDisplacement: 100}
    expect: {7.1.7/vertical: pass 1}
  - name: 7.1.7 vertical is not met
    given: {verticalDisplacement: -101}
    expect: {7.1.7/vertical: fail}
  - name: 7.1.7 sway is met
    given: {crownSway: 200}
    expect: {7.1.7/sway: pass 1}
  - name: 7.1.7 sway is not met
    given: {crownSway: 201}
    expect: {7.1.7/sway: fail}
  - name: 7.1.7-a displacement limits of arches
    given: {span: 48000 mm, verticalDisplacement: 120 mm, crownSway: 95 mm}
    expect: {7.1.7/vertical: pass 1, 7.1.7/sway: pass 0.39583}
  - name: 7.1.8 study is met
    given: {period: 1}
    expect: {7.1.8/study: pass 1}
  - name: 7.1.8 study is not met
    given: {period: 1.05}
    expect: {7.1.8/study: fail}
  - name: 7.1.8 study is met (2)
    given: {span: 120000}
    expect: {7.1.8/study: pass 1}
  - name: 7.1.8 study is not met (2)
    given: {span: 121000}
    expect: {7.1.8/study: fail}
  - name: 7.1.8 gust-factor is met
    given: {gustFactor: 1.2}
    expect: {7.1.8/gust-factor: pass 1}
  - name: 7.1.8 gust-factor is not met
    given: {gustFactor: 1.1}
    expect: {7.1.8/gust-factor: fail}
  - name: 7.1.8 gust-factor is met (2)
    given: {gustFactor: 1.8}
    expect: {7.1.8/gust-factor: pass 1}
  - name: 7.1.8 gust-factor is not met (2)
    given: {gustFactor: 1.9}
    expect: {7.1.8/gust-factor: fail}
  - name: 7.1.9 horizontal is met
    given: {horizontalEarthquake: true}
    expect: {7.1.9/horizontal: pass}
  - name: 7.1.9 horizontal is not met
    given: {horizontalEarthquake: false}
    expect: {7.1.9/horizontal: fail}
  - name: 7.1.9 vertical is met
    given: {rise: 7900, verticalEarthquake: true}
    expect: {7.1.9/vertical: pass}
  - name: 7.1.9 vertical is not met
    given: {rise: 7900, verticalEarthquake: false}
    expect: {7.1.9/vertical: fail}
  - name: 7.1.9 vertical is not met (2)
    given: {verticalEarthquake: false, building: {intensity: 8(0.20g)}}
    expect: {7.1.9/vertical: fail}
  - name: 7.1.9 rare is met
    given: {span: 121000, building: {analysis: {rareEarthquake: true}}}
    expect: {7.1.9/rare: pass}
  - name: 7.1.9 rare is not met
    given: {span: 121000, building: {analysis: {rareEarthquake: false}}}
    expect: {7.1.9/rare: fail}
  - name: 7.1.9-a seismic checks that arches need
    given: {span: 60000 mm, rise: 12000 mm}
    expect: {needsHorizontal: true, needsVertical: false, needsRare: false}
