import { Navigate } from 'react-router';
import type { ResourceDescription } from 'shelfline/contracts';
import { useDescriptions, useDocument } from '../../api/queries.ts';
import { defineTexts, useTexts } from '../../i18n/texts.ts';
import { useListState } from '../../lists/list-state.ts';
import { NoRecords } from '../../lists/no-records.tsx';
import { Page } from '../../shell/page.tsx';
import { Pending } from '../../shell/states.tsx';
import { HomeCard } from './home-card.tsx';
import './home.css';

const texts = defineTexts({ home: { en: 'Home', ru: 'Главная' } });

/** `main` is the resource without whose records the store counts as empty. */
function Cards({ main }: { readonly main: ResourceDescription }) {
  const t = useTexts(texts);
  const descriptions = useDescriptions();
  const state = useListState(main);
  const { data, error, refetch } = useDocument<readonly unknown[]>(main.path, { 'page[size]': 1 });
  const isEmpty = data?.data.length === 0;

  return (
    <Page title={t('home')}>
      {!data && <Pending error={error} retry={refetch} />}
      {isEmpty && (
        <div className="card mb-3">
          <NoRecords description={main} state={state} />
        </div>
      )}
      {data && (
        <div className="home-cards">
          {descriptions.flatMap((description) =>
            description.cards.map((card) => (
              <HomeCard key={description.type + card.label} description={description} card={card} onlyIfAny={isEmpty} />
            )),
          )}
        </div>
      )}
    </Page>
  );
}

export function HomePage() {
  const descriptions = useDescriptions();
  const first = descriptions.find(({ section }) => section !== 'none');
  const hasCards = descriptions.some(({ cards }) => cards.length > 0);
  return first && hasCards ? <Cards main={first} /> : <Navigate to={first?.path ?? '/profile'} replace />;
}
