import { type RouteObject, useParams } from 'react-router';
import { useDescriptions } from '../api/queries.ts';
import { NewPage } from '../forms/new-page.tsx';
import { ProfilePage } from '../forms/profile-page.tsx';
import { RecordPage } from '../forms/record-page.tsx';
import { ListPage } from '../lists/list-page.tsx';
import { LibraryPage } from '../pictures/library-page.tsx';
import { AdjustPage } from '../views/adjust/adjust-page.tsx';
import { HomePage } from '../views/home/home-page.tsx';
import { UploadPage } from '../views/upload/upload-page.tsx';
import { NotFound } from './states.tsx';

function ResourceScreen() {
  const { resource, id } = useParams();
  const description = useDescriptions().find(({ path }) => path === `/${resource}`);
  if (!description) return <NotFound />;
  const { can, views } = description;
  const List = views.library ? LibraryPage : ListPage;

  if (!id && can.list && views.adjust) return <AdjustPage description={description} view={views.adjust} />;
  if (!id) return can.list ? <List description={description} /> : <NotFound />;
  if (id !== 'new') return <RecordPage description={description} id={id} />;
  if (!can.create || views.library) return <NotFound />;
  return views.upload ? <UploadPage description={description} /> : <NewPage description={description} />;
}

export const routes: RouteObject[] = [
  { index: true, Component: HomePage },
  { path: 'profile', Component: ProfilePage },
  { path: ':resource/:id?', Component: ResourceScreen },
  { path: '*', Component: NotFound },
];
